"use client";

import { useContext, useMemo, type ReactNode } from "react";
import type { FieldPath, FieldPathValue, FieldValues } from "react-hook-form";
import { toPosted } from "../../schema/values";
import { RootContext } from "./root-context";
import type { ControlOf } from "../fields/control-of";
import { useStore, useStoreValue } from "./use-store";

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
  name,
  is,
  children,
}: FormWhenProps<Values, Name>): ReactNode {
  const store = useStore("FormWhen");
  const root = useContext(RootContext);
  const hidden = useMemo(() => ({ ...root, isHidden: true }), [root]);
  const isShown = useStoreValue(
    store,
    () => {
      const value: unknown = store.form.getValues(name);
      // A native select holds "2" where the schema has 2.
      return typeof is === "function"
        ? (is as (value: unknown) => boolean)(value)
        : toPosted(value) === toPosted(is);
    },
    name,
  );
  if (isShown) return children;
  // Its fields draw nothing here; they only say what they are called.
  return (
    store.zod && (
      <fieldset hidden disabled>
        <RootContext value={hidden}>{children}</RootContext>
      </fieldset>
    )
  );
}
