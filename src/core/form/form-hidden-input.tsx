"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import type { FieldPath, FieldValues } from "react-hook-form";
import { FieldContext } from "../chain/context";
import { fieldEntries } from "./form-data";
import type { FormStore } from "./store";
import type { ControlOf } from "../fields/control-of";
import { useStore, useStoreValue } from "./use-store";

export interface FormHiddenInputProps<Values extends FieldValues = FieldValues> {
  /** Types `name`. */
  control?: ControlOf<Values>;
  /** The value to post. Inside a FormField, that field's by default. */
  name?: FieldPath<Values>;
}

/** Posts a value from the form's state without scripts, for a control that has no input. */
export function FormHiddenInput<Values extends FieldValues>(
  props: FormHiddenInputProps<Values>,
): ReactElement {
  const store = useStore("FormHiddenInput");
  const field = useContext(FieldContext);
  const name = props.name ?? field?.name;
  if (!name) throw new Error("FormHiddenInput needs a `name`, or a <FormField> above it.");
  return <HiddenValue store={store} name={name} />;
}

export function HiddenValue({ store, name }: { store: FormStore; name: string }): ReactNode {
  // As text, so that a change inside an object is a change.
  const json = useStoreValue(
    store,
    () => JSON.stringify(fieldEntries(name, store.form.getValues(name))),
    name,
  );
  return (JSON.parse(json) as [string, unknown][]).map(
    ([name, value], index) =>
      typeof value === "string" && <input key={index} type="hidden" name={name} value={value} />,
  );
}
