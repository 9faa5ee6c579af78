"use client";

import { useMemo, type ReactElement } from "react";
import { constraintsFor, type Constraints } from "../../schema/constraints";
import type { FieldExtras } from "../chain/context";
import { SummaryAnchor } from "../feedback/summary-anchor";
import { useLinkedId } from "../feedback/use-linked-id";
import type { SchemaEngine } from "../form/engine";
import { useSettings } from "../settings/provider";
import { formStrings } from "../strings/form";
import type { RootSettings } from "./root-context";
import { fieldPlan, markerOf, valuesAbove } from "./schema-facts";

/** What carries the name and a plain `onChange` is a native control, or a thin wrapper of one. */
function isNativeControl(own: Record<string, unknown>, name: string): boolean {
  return own.name === name && !!own.onChange && !own.onValueChange && own.type !== "hidden";
}

function nativeConstraints(engine: SchemaEngine, name: string, isServed: boolean): Constraints {
  const { settings, form } = engine;
  const values = valuesAbove(settings, form.getValues, name);
  const constraints = constraintsFor(settings.schema, name, values, settings.options);
  // It would cut a paste short in silence, where scripts can keep the text and say what is wrong.
  return isServed ? constraints : { ...constraints, maxLength: undefined };
}

/** What the schema adds to a field's parts: constraints, a marker, and an id that is known. */
export function useSchemaExtras(
  engine: SchemaEngine,
  root: RootSettings,
  name: string,
  isServed: boolean,
): [extras: FieldExtras, anchor: ReactElement | undefined] {
  "use no memo";
  const { settings, form } = engine;
  const { schema, options } = settings;
  const { strings } = useSettings();
  const id = useLinkedId(engine, root, name, isServed);
  const constraints = useMemo(
    () =>
      root.constraints && schema && options ? nativeConstraints(engine, name, isServed) : undefined,
    [engine, root.constraints, schema, options, name, isServed],
  );
  const planOfField = () => fieldPlan(settings, form.getValues, name);
  const control = { hasOwnId: true };

  const extras: FieldExtras = {
    id,
    fallback: strings?.invalid ?? formStrings.invalid,
    marker:
      root.marker && markerOf(planOfField(), settings, root.marker, { ...formStrings, ...strings }),
    controlProps(own) {
      control.hasOwnId = !!own.id;
      const isChoice = own.type === "checkbox" && planOfField()?.kind === "array";
      return isNativeControl(own, name) && !isChoice ? constraints : undefined;
    },
  };
  return [
    extras,
    id && isServed ? <SummaryAnchor id={`${id}-form-item`} control={control} /> : undefined,
  ];
}
