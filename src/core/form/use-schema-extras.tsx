"use client";

import { useContext, useId, useMemo, useState, type ReactElement, type ReactNode } from "react";
import type { FieldExtras } from "../chain/context";
import { formStrings } from "../strings/form";
import { constraintsFor } from "../../schema/constraints";
import type { Plan } from "../../schema/plan";
import { isRequired } from "../../schema/rules";
import { useStrings } from "../settings/provider";
import { itemIdOf, RootContext } from "./root-context";
import type { FormStore } from "./store";
import { valuesAbove } from "./use-field-plan";
import { useHasScripts } from "./use-store";

/** A label's or a legend's text, with the marker that FormRoot asks for. */
export function Marked({ plan, children }: { plan?: Plan; children?: ReactNode }): ReactNode {
  const { marker } = useContext(RootContext);
  const strings = useStrings(formStrings);
  // A box that may stay unticked is neither.
  if (
    !plan ||
    (isRequired(plan) ? marker !== "required" : marker !== "optional" || plan.kind === "boolean")
  )
    return children;
  return (
    <>
      {children}{" "}
      <span data-slot="form-marker" className="font-normal text-muted-foreground">
        {strings[`${marker!}Marker`]}
      </span>
    </>
  );
}

/**
 * The id for a field's FormItem while the server's errors are on the page. The summary is drawn
 * before the fields, so without scripts it can only link to an id that follows from the name.
 */
export function useLinkedId(store: FormStore, name: string): string | undefined {
  const ownId = useId();
  const rootId = useContext(RootContext).id;
  const hasScripts = useHasScripts();
  const [id] = useState(() => {
    if (hasScripts || !rootId || !store.form.getFieldState(name).invalid) return undefined;
    if (!store.drawn.has(name)) store.drawn.set(name, ownId);
    return store.drawn.get(name) === ownId ? itemIdOf(rootId, name) : undefined;
  });
  return id;
}

/** What the schema adds to a field's parts: constraints, a marker, and an id that is known. */
export function useSchemaExtras(
  store: FormStore,
  name: string,
  plan: Plan | undefined,
): [extras: FieldExtras, anchor: ReactElement | undefined] {
  "use no memo";
  const { constraints: isGuarded } = useContext(RootContext);
  const hasScripts = useHasScripts();
  const { schema } = store.zod!;
  const constraints = useMemo(() => {
    if (!isGuarded) return undefined;
    const all = constraintsFor(schema, name, valuesAbove(store, name));
    // It would cut a paste short in silence, where scripts can keep the text and say what is wrong.
    if (hasScripts) delete all.maxLength;
    return all;
  }, [isGuarded, store, schema, name, hasScripts]);
  const id = useLinkedId(store, name);
  const control = { hasOwnId: true };

  const extras: FieldExtras = {
    id,
    fallback: useStrings(formStrings).invalid,
    controlProps(own) {
      control.hasOwnId = !!own.id;
      // What carries the name and a plain `onChange` is a native control, or a thin wrapper of one.
      const isNative =
        own.name === name && own.onChange && !own.onValueChange && own.type !== "hidden";
      const isChoice = plan?.kind === "array" && own.type === "checkbox";
      return isNative && !isChoice ? constraints : undefined;
    },
  };
  return [extras, id ? <Anchor id={`${id}-form-item`} control={control} /> : undefined];
}

/** Stands in as the summary's target where the control, drawn just before, has another id. */
function Anchor({ id, control }: { id: string; control: { hasOwnId: boolean } }): ReactNode {
  "use no memo";
  return (
    !useHasScripts() &&
    control.hasOwnId && <span id={id} style={{ position: "absolute", scrollMarginTop: "8rem" }} />
  );
}
