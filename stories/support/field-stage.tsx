import { FormCheck, useFormField } from "formstead";
import { useEffect, useRef, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import type { FieldStateName } from "./field-args";
import { lookFocused, shareFocusStyles } from "./look-focused";
import { forever } from "./staged-form";

export interface FieldStageProps {
  state: FieldStateName;
  /** What to enter. Without it, the form keeps its own first value. */
  value?: unknown;
  /** Turns `value` into what the form holds, for a value that a control cannot hold. */
  toValue?: (value: never) => unknown;
  error?: string;
}

/** Goes inside a field of a real form, and brings that field into a state. */
export function FieldStage({ state, value, toValue, error }: FieldStageProps): ReactElement {
  const { name } = useFormField();
  const { setValue, resetField, setError, clearErrors } = useFormContext();
  const anchor = useRef<HTMLSpanElement>(null);
  // As text, because each render of a story may bring a new copy of the same value.
  const json = JSON.stringify(value);

  useEffect(() => {
    if (json === undefined) return undefined;
    const entered = JSON.parse(json);
    setValue(name, toValue ? toValue(entered as never) : entered);
    return () => resetField(name);
  }, [name, json, toValue, setValue, resetField]);

  // A new value clears an error, so the error follows the value too.
  useEffect(() => {
    if (!error) return undefined;
    setError(name, { type: "server", message: error });
    return () => clearErrors(name);
  }, [name, json, error, setError, clearErrors]);

  useEffect(() => {
    if (state !== "focused") return;
    shareFocusStyles();
    lookFocused(anchor.current!.closest<HTMLElement>("[data-slot=form-item]")!);
  });

  return state === "checking" ? (
    <FormCheck check={forever} debounce={0} />
  ) : (
    <span ref={anchor} hidden />
  );
}
