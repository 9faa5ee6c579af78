"use client";

import { useContext, useInsertionEffect, useMemo } from "react";
import { get, type Control } from "react-hook-form";
import { constraintsFor, type Constraints } from "../../schema/constraints";
import type { NumberReader } from "../../schema/options";
import type { Plan } from "../../schema/plan";
import type { Values } from "../../schema/values";
import { provided } from "../chain/context";
import { useOmitted } from "../fields/use-omitted";
import { RootContext } from "../fields/root-context";
import { fieldPlan, markerOf, valuesAbove } from "../fields/schema-facts";
import { methodsOfControl, type FieldMethods } from "../hook-form/field-methods";
import { useStrings } from "../settings/provider";
import type { SchemaSettings } from "../settings/schema-settings";
import { formStrings } from "../strings/form";
import { useEngine, useEngineValue, useOptionalEngine } from "./use-engine";

/** A field: its name, and the form's `control` where that may not be the nearest provider's. */
export interface FieldAddress {
  name: string;
  control?: object;
}

/** The form's methods. The object never changes. */
export function useFormMethods(control?: object): FieldMethods {
  const form = useOptionalEngine(control)?.form;
  return useMemo(
    () => form ?? methodsOfControl(provided(control as Control, "This field", "Form {...form}")),
    [form, control],
  );
}

/** The form's schema; `undefined` under plain `useForm`. */
export function useSchemaSettings(control?: object): SchemaSettings | undefined {
  "use no memo";
  return useOptionalEngine(control)?.settings;
}

/** What the schema says of a field; `undefined` under plain `useForm` or for an unknown name. */
export function useFieldPlan({ name, control }: FieldAddress): Plan | undefined {
  "use no memo";
  const engine = useOptionalEngine(control);
  const schema = engine?.settings?.schema;
  return useMemo(
    () => schema && engine?.settings && fieldPlan(engine.settings, engine.form.getValues, name),
    [engine, schema, name],
  );
}

/** The values that choose the union branches above a field, for the functions of `schema/`. */
export function useBranchValues({ name, control }: FieldAddress): Values | undefined {
  "use no memo";
  const engine = useOptionalEngine(control);
  return engine?.settings && name
    ? valuesAbove(engine.settings, engine.form.getValues, name)
    : undefined;
}

/** The schema's rules for a field as HTML attributes. Empty under plain `useForm`. */
export function useFieldConstraints(field: FieldAddress): Constraints {
  const settings = useSchemaSettings(field.control);
  const values = useBranchValues(field);
  return settings ? constraintsFor(settings.schema, field.name, values, settings.options) : {};
}

/** Whether FormRoot lets native constraints guard the form until scripts load. */
export function useHasNativeConstraints(): boolean {
  return !!useContext(RootContext).constraints;
}

/** The text that follows a field's label, such as "(optional)", if FormRoot asks for one. */
export function useFieldMarker(field: FieldAddress): string | undefined {
  const { marker } = useContext(RootContext);
  const strings = useStrings(formStrings);
  const settings = useSchemaSettings(field.control);
  const plan = useFieldPlan(field);
  return marker && settings && markerOf(plan, settings, marker, strings);
}

/** A field's entry in the form's defaults: under plain `useForm`, the only sign of its type. */
export function useDefaultValue({ name, control }: FieldAddress): unknown {
  const engine = useOptionalEngine(control);
  return useEngineValue(engine, () => get(engine?.adapter.state.defaultValues, name), name);
}

/** Renders again when a change at, above or beneath the field makes `read` give something else. */
export function useFieldSelector<Value>(
  field: FieldAddress,
  read: (form: FieldMethods) => Value,
): Value {
  const form = useFormMethods(field.control);
  return useEngineValue(useOptionalEngine(field.control), () => read(form), field.name);
}

/** Goes up with each reset of the form. */
export function useResetCount({ name, control }: FieldAddress): number {
  const engine = useOptionalEngine(control);
  return useEngineValue(engine, () => engine?.adapter.resets ?? 0, name);
}

/** Has the browser's validation read this field's text as the server will, by its declared locale. */
export function useNumberReader(
  { name, control }: FieldAddress,
  reader: NumberReader | undefined,
): void {
  const validator = useOptionalEngine(control)?.validator;
  // It lasts through a hidden Activity, where the field's text is still validated.
  useInsertionEffect(
    () => reader && validator?.addNumberReader(name, reader),
    [validator, name, reader],
  );
}

/** Keeps a name out of what is validated and posted, for as long as it is mounted. */
export function OmittedField({ name, control }: FieldAddress): null {
  useOmitted(useEngine("This field", control), name);
  return null;
}
