"use client";

import { useContext, type ReactElement, type ReactNode } from "react";
import type { FieldPath, FieldValues } from "react-hook-form";
import { FieldContext } from "../chain/context";
import type { Engine } from "../form/engine";
import { useEngine, useEngineValue } from "../form/use-engine";
import { fieldEntries } from "../submit/entries";
import type { ControlOf } from "./control-of";
import { heldValue } from "./dotted-keys";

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
  const engine = useEngine("FormHiddenInput", props.control);
  const field = useContext(FieldContext);
  const name = props.name ?? field?.name;
  if (!name) throw new Error("FormHiddenInput needs a `name`, or a <FormField> above it.");
  return <HiddenValue engine={engine} name={name} />;
}

export function HiddenValue({ engine, name }: { engine: Engine; name: string }): ReactNode {
  // As text, so that a change inside an object is a change.
  const json = useEngineValue(
    engine,
    () => JSON.stringify(fieldEntries(name, heldValue(engine.form, name))),
    name,
  );
  return (JSON.parse(json) as [string, unknown][]).map(
    ([name, value], index) =>
      typeof value === "string" && <input key={index} type="hidden" name={name} value={value} />,
  );
}
