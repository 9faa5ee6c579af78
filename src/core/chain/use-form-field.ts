"use client";

import { useEffect, useId, useRef } from "react";
import type { FieldError } from "react-hook-form";
import { findPart } from "./chain-field";
import { useScope, type Scope } from "./context";
import { firstShown, linkWithId, report, withdraw } from "./links";
import { partId } from "./written-parts";

// Declared here, because an app need not have Node's types. Bundlers fill it in.
declare const process: { env: { NODE_ENV?: string } };

export interface FormFieldState {
  /** The item's id, from which the others are made. */
  id: string;
  /** The field's name. It is empty outside a FormField. */
  name: string;
  /** The id of the control. */
  formItemId: string;
  formDescriptionId: string;
  formMessageId: string;
  error: FieldError | undefined;
  invalid: boolean;
  isDirty: boolean;
  isTouched: boolean;
  /** Reading this makes the field render when validation starts and ends. */
  readonly isValidating: boolean;
}

/** A part of the app's own may carry one of the item's ids; the other parts then link to it. */
function linkOwnParts({ links, box, field }: Scope): void {
  if (!links) return;
  for (const type of ["control", "description", "message"] as const) {
    const id = partId(links.id, type);
    const written = linkWithId(links.written, id);
    if (written?.isShown && !written.isAssumed) continue;
    const exists = !!findPart(id, box, field?.mounted);
    const isLinked = !!linkWithId(links.all, id)?.isShown;
    if (exists && !isLinked) report(links.reporter, { type, id, isShown: true });
    if (isLinked && !exists && !written?.isShown) withdraw(links.reporter, id);
  }
}

/** The ids and state of the surrounding field, for a part of your own. */
export function useFormField(): FormFieldState {
  // React Hook Form changes its error trees in place, which memoized code would not notice.
  "use no memo";
  const scope = useScope();
  const { field, links } = scope;
  const ownId = useId();
  const id = links?.id ?? ownId;
  const fieldState = field?.fieldState;

  const hasWarned = useRef(false);
  useEffect(() => {
    linkOwnParts(scope);
    if (process.env.NODE_ENV !== "production" && !field && !hasWarned.current) {
      hasWarned.current = true;
      console.warn("useFormField is outside <FormField>, so it has no field. Wrap it in one.");
    }
  });

  return {
    id,
    name: field?.name ?? "",
    formItemId: firstShown(links, "control")?.id ?? partId(id, "control"),
    formDescriptionId: partId(id, "description"),
    formMessageId: partId(id, "message"),
    error: fieldState?.error,
    invalid: !!fieldState?.invalid,
    isDirty: !!fieldState?.isDirty,
    isTouched: !!fieldState?.isTouched,
    get isValidating() {
      return !!fieldState?.isValidating;
    },
  };
}
