"use client";

import { useLayoutEffect } from "react";
import type { FieldError } from "react-hook-form";
import { useItem } from "./context";

export interface FormFieldState {
  /** The item's id, from which the others are made. */
  id: string;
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

/** The ids and state of the surrounding field, for a part of your own. */
export function useFormField(): FormFieldState {
  const { id, name, fieldState, written, reported, idsOf, report } = useItem("useFormField");
  const formItemId = `${id}-form-item`;
  const formDescriptionId = `${id}-form-item-description`;
  const formMessageId = `${id}-form-item-message`;

  // A part of the app's own may carry one of these ids; the other parts then link to it.
  useLayoutEffect(() => {
    for (const id of [formItemId, formDescriptionId, formMessageId]) {
      const exists = document.getElementById(id);
      const kind = id === formItemId ? "control" : "description";
      if (!written[id] && !exists !== !reported[id]) report(id, exists ? kind : undefined);
    }
  });

  return {
    id,
    name,
    formItemId: idsOf("control") ?? formItemId,
    formDescriptionId,
    formMessageId,
    error: fieldState.error,
    invalid: fieldState.invalid,
    isDirty: fieldState.isDirty,
    isTouched: fieldState.isTouched,
    get isValidating() {
      return fieldState.isValidating;
    },
  };
}
