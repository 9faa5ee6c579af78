"use client";

import { useMemo, useSyncExternalStore } from "react";
import type { Control, FieldPath, FieldValues } from "react-hook-form";
import { isSchemaEngine } from "../form/engine";
import { useEngine } from "../form/use-engine";
import { createParsedStore } from "./parsed-store";

type Member<Value, Key extends string> = Value extends readonly unknown[]
  ? Key extends keyof Value
    ? Value[Key]
    : Value[number]
  : Key extends keyof Value
    ? Value[Key]
    : never;

type At<Value, Name extends string> = unknown extends Value
  ? unknown
  : Name extends `${infer Key}.${infer Rest}`
    ? At<Member<Value, Key>, Rest>
    : Member<Value, Name>;

/** A transform higher up may leave no trace of the name in the output, and so none of its type. */
type ParsedAt<Output, Name extends string> = [At<Output, Name>] extends [never]
  ? unknown
  : At<Output, Name>;

export interface UseParsedValueProps<Values extends FieldValues, Name extends string, Output> {
  /** The form's `control`, which types the name and the result. Beneath a form it may be left out. */
  control?: Pick<Control<Values>, "register"> &
    Partial<Pick<Control<Values, unknown, Output>, "handleSubmit">>;
  /** A field, a group or a list. */
  name: Name;
}

/** A value as the schema reads it, or `undefined` while it is invalid. Only the caller renders. */
export function useParsedValue<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = unknown,
>({
  control,
  name,
}: UseParsedValueProps<Values, Name, Output>): ParsedAt<Output, Name> | undefined {
  const engine = useEngine("useParsedValue", control);
  if (!isSchemaEngine(engine)) {
    throw new Error("useParsedValue needs a form from useZodForm. With useForm, call useWatch.");
  }
  const { subscribe, read } = useMemo(() => createParsedStore(engine, name), [engine, name]);
  return useSyncExternalStore(subscribe, read, read) as ParsedAt<Output, Name> | undefined;
}
