"use client";

import { useMemo, type ReactElement } from "react";
import { constraintsFor } from "../../schema/constraints";
import { planAt } from "../../schema/find";
import type { Plan } from "../../schema/plan";
import type { FieldExtras } from "../chain/context";
import { SummaryAnchor } from "../feedback/summary-anchor";
import { useLinkedId } from "../feedback/use-linked-id";
import type { SchemaEngine } from "../form/engine";
import { useSettings } from "../settings/provider";
import type { Strings } from "../strings/all";
import { formStrings } from "../strings/form";
import type { RootSettings } from "./root-context";
import { markerOf, valuesAbove, type SchemaReading } from "./schema-facts";

/** What carries the name and a plain `onChange` is a native control, or a thin wrapper of one. */
function isNativeControl(own: Record<string, unknown>, name: string): boolean {
  return own.name === name && !!own.onChange && !own.onValueChange && own.type !== "hidden";
}

interface SchemaExtras extends FieldExtras {
  /** Whether the control has an id of the app's, as far as the server's render has seen. */
  hasOwnId: boolean;
}

function extrasOf(
  { form }: SchemaEngine,
  settings: SchemaReading,
  { constraints: isGuarded, marker }: RootSettings,
  {
    name,
    id,
    isServed,
    strings,
  }: { name: string; id?: string; isServed: boolean; strings?: Partial<Strings> },
): SchemaExtras {
  const { schema, options } = settings;
  const values = valuesAbove(settings, form.getValues, name);
  const constraints = isGuarded ? constraintsFor(schema, name, values, options) : undefined;
  // It would cut a paste short in silence, where scripts can keep the text and say what is wrong.
  if (constraints?.maxLength !== undefined && !isServed) constraints.maxLength = undefined;
  const findPlan = (): Plan | undefined => planAt(schema, name, values);

  return {
    id,
    hasOwnId: true,
    fallback: strings?.invalid ?? formStrings.invalid,
    marker: marker && markerOf(findPlan(), settings, marker, { ...formStrings, ...strings }),
    controlProps(own) {
      this.hasOwnId = !!own.id;
      const isChoice = own.type === "checkbox" && findPlan()?.kind === "array";
      return isNativeControl(own, name) && !isChoice ? constraints : undefined;
    },
  };
}

/** What the schema adds to a field's parts: constraints, a marker, and an id that is known. */
export function useSchemaExtras(
  engine: SchemaEngine,
  root: RootSettings,
  name: string,
  isServed: boolean,
): [extras: FieldExtras, anchor: ReactElement | undefined] {
  "use no memo";
  const { schema, options } = engine.settings;
  const { strings } = useSettings();
  const id = useLinkedId(engine, root, name, isServed);
  const extras = useMemo(
    () => extrasOf(engine, { schema, options }, root, { name, id, isServed, strings }),
    [engine, schema, options, root, name, id, isServed, strings],
  );
  return [
    extras,
    id && isServed ? <SummaryAnchor id={`${id}-form-item`} control={extras} /> : undefined,
  ];
}
