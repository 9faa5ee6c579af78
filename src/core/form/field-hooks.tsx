"use client";

import { useContext, type ReactElement } from "react";
import type { Control, UseFormReturn } from "react-hook-form";
import { constraintsFor } from "../../schema/constraints";
import type { ValidateOptions } from "../../schema/options";
import type { Plan } from "../../schema/plan";
import { isRequired } from "../../schema/rules";
import type { Values } from "../../schema/values";
import type { Schema } from "../../schema/zod";
import { useStrings } from "../settings/provider";
import { formStrings } from "../strings/form";
import { RootContext } from "./root-context";
import { findStore, type FormStore } from "./store";
import { useFieldPlan as usePlanOf, valuesAbove } from "./use-field-plan";
import { useNumberReader as useReaderOf } from "./use-number-reader";
import { useStore, useStoreValue } from "./use-store";
import { HiddenField } from "./zod-field";

/** A field: its name, and the form's `control` where that may not be the nearest provider's. */
export interface FieldAddress {
  name: string;
  control?: object;
}

/** What `useZodForm` was given. */
export interface SchemaSettings {
  schema: Schema;
  options: ValidateOptions;
  /** The app's own `defaultValues` or `values`, with no blanks filled in. */
  defaults?: Values;
}

function useStoreFor(control?: object): FormStore {
  const nearest = useStore("A field");
  return (control && findStore(control as Control)) ?? nearest;
}

/** The form's methods. The object never changes, and has no `formState`. */
export function useFormMethods(control?: object): UseFormReturn {
  return useStoreFor(control).form;
}

/** The form's schema; `undefined` under plain `useForm`. */
export function useSchemaSettings(control?: object): SchemaSettings | undefined {
  return useStoreFor(control).zod;
}

/** What the schema says of a field; `undefined` under plain `useForm` or for an unknown name. */
export function useFieldPlan({ name, control }: FieldAddress): Plan | undefined {
  return usePlanOf(useStoreFor(control), name);
}

/** The values that choose the union branches above a field, for the functions of `schema/`. */
export function useBranchValues({ name, control }: FieldAddress): Values | undefined {
  const store = useStoreFor(control);
  return store.zod && name ? valuesAbove(store, name) : undefined;
}

/** The schema's rules for a field as HTML attributes. Empty under plain `useForm`. */
export function useFieldConstraints(field: FieldAddress): ReturnType<typeof constraintsFor> {
  const schema = useSchemaSettings(field.control)?.schema;
  const values = useBranchValues(field);
  return schema ? constraintsFor(schema, field.name, values) : {};
}

/** Whether FormRoot lets native constraints guard the form until scripts load. */
export function useHasNativeConstraints(): boolean {
  return !!useContext(RootContext).constraints;
}

/** The text that follows a field's label, such as "(optional)", if FormRoot asks for one. */
export function useFieldMarker(field: FieldAddress): string | undefined {
  const { marker } = useContext(RootContext);
  const strings = useStrings(formStrings);
  const plan = useFieldPlan(field);
  if (!plan || !marker) return undefined;
  if (isRequired(plan)) return marker === "required" ? strings.requiredMarker : undefined;
  // A box that may stay unticked is neither.
  return marker === "optional" && plan.kind !== "boolean" ? strings.optionalMarker : undefined;
}

/** Renders again when a change at, above or beneath the field makes `read` give something else. */
export function useFieldSelector<Value>(
  field: FieldAddress,
  read: (form: UseFormReturn) => Value,
): Value {
  const store = useStoreFor(field.control);
  return useStoreValue(store, () => read(store.form), field.name);
}

/** Goes up with each reset of the form. */
export function useResetCount({ name, control }: FieldAddress): number {
  const store = useStoreFor(control);
  return useStoreValue(store, () => store.resets, name);
}

/** Has the browser's validation read this field's text as the server will, by its declared locale. */
export function useNumberReader(
  field: FieldAddress,
  reader: Parameters<typeof useReaderOf>[2],
): void {
  useReaderOf(useStoreFor(field.control), field.name, reader);
}

/** Keeps a name out of what is validated and posted, for as long as it is mounted. */
export function OmittedField({ name, control }: FieldAddress): ReactElement {
  return <HiddenField store={useStoreFor(control)} name={name} />;
}
