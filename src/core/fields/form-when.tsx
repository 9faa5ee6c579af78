"use client";

import { useCallback, useContext, useMemo, type ReactElement, type ReactNode } from "react";
import type { FieldPath, FieldPathValue, FieldValues } from "react-hook-form";
import { toPosted } from "../../schema/values";
import type { Engine } from "../form/engine";
import { useEngine, useEngineValue } from "../form/use-engine";
import type { ControlOf } from "./control-of";
import { HIDDEN_BRANCH, inputsOf } from "./dom";
import { RootContext } from "./root-context";

type Plain = string | number | boolean | null;
type Condition<Value> =
  (unknown extends Value ? Plain : Extract<Value, Plain>) | ((value: Value) => boolean);

export interface FormWhenProps<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
> {
  /** Types `name` and `is`. */
  control?: ControlOf<Values>;
  /** The field that decides. */
  name: Name;
  /** The value at which the branch is shown, or a test of the value. */
  is: NoInfer<Condition<FieldPathValue<Values, Name>>>;
  children?: ReactNode;
}

/**
 * A branch of the form. While it is hidden, its fields are neither validated nor posted, and they
 * keep their values for when it is shown again. The schema must allow them to be missing.
 */
export function FormWhen<Values extends FieldValues, Name extends FieldPath<Values>>({
  control,
  name,
  is,
  children,
}: FormWhenProps<Values, Name>): ReactNode {
  const engine = useEngine("FormWhen", control);
  function isMet(): boolean {
    const value: unknown = engine.form.getValues(name);
    // A native select holds "2" where the schema has 2.
    return typeof is === "function"
      ? (is as (value: unknown) => boolean)(value)
      : toPosted(value) === toPosted(is);
  }
  if (useEngineValue(engine, isMet, name)) return children;
  return engine.settings && <HiddenBranch engine={engine}>{children}</HiddenBranch>;
}

/** Draws a branch out of sight, so that its fields and inputs can say what they are called. */
export function HiddenBranch({
  engine,
  children,
}: {
  engine: Engine;
  children: ReactNode;
}): ReactElement {
  const root = useContext(RootContext);
  const hidden = useMemo(() => ({ ...root, isHidden: true }), [root]);
  const omit = useCallback(
    (box: HTMLFieldSetElement) => {
      const { fields, form } = engine;
      const stop = fields.omit(box);
      const invalid = inputsOf(box).some(({ name }) => form.getErrors(name));
      if (invalid) form.clearErrors(fields.omittedNames());
      return stop;
    },
    [engine],
  );

  return (
    <fieldset hidden disabled ref={omit} {...{ [HIDDEN_BRANCH]: "" }}>
      <RootContext value={hidden}>{children}</RootContext>
    </fieldset>
  );
}
