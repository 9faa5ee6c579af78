"use client";

import { useLayoutEffect, useMemo, type ReactElement } from "react";
import {
  useController,
  type Control,
  type ControllerProps,
  type FieldPath,
  type FieldValues,
  type UseControllerReturn,
} from "react-hook-form";
import { chainOf, type Focusable, type MountedField } from "./chain-state";
import { FieldContext, useControl, type FieldContextValue, type FieldExtras } from "./context";
import { messagesOf } from "./error-messages";
import { focusHandle } from "./focus";

export type FormFieldProps<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
> = ControllerProps<Values, Name, Output>;

/** One field of the form. It takes the props of React Hook Form's `Controller`. */
export function FormField<
  Values extends FieldValues = FieldValues,
  Name extends FieldPath<Values> = FieldPath<Values>,
  Output = Values,
>(props: FormFieldProps<Values, Name, Output>): ReactElement {
  const provided = useControl("FormField");
  const control = (props.control as Control | undefined) ?? provided;
  const { Field = ControlledField } = chainOf(control);
  return <Field {...(props as unknown as ControllerProps)} control={control} />;
}

function ControlledField(props: ControllerProps): ReactElement {
  return useFieldProvider(props, useController(props));
}

/** Renders a field from its controller's state, and hands that state to the parts as context. */
export function useFieldProvider(
  { control, name, render }: ControllerProps,
  controller: UseControllerReturn,
  extras?: FieldExtras,
): ReactElement {
  // React Hook Form changes its error trees in place, which memoized code would not notice.
  "use no memo";
  const chain = chainOf(control!);
  const { field, fieldState } = controller;
  const { error } = fieldState;
  const [mounted, ref] = useMemo(() => {
    const mounted: MountedField = { name };
    return [mounted, (own: Focusable | null) => void (mounted.own = own)];
  }, [name]);
  const ownField = useMemo(() => ({ ...field, ref }), [field, ref]);

  // On every render, because a reset drops what React Hook Form knew of the field.
  useLayoutEffect(() => {
    if (mounted.own ?? mounted.element) field.ref(focusHandle(chain, mounted));
    chain.fields.add(mounted);
    return () => void chain.fields.delete(mounted);
  });

  const value: FieldContextValue = {
    ...extras,
    name,
    fieldState,
    mounted,
    messages: error ? messagesOf(chain, name, error, extras?.fallback) : [],
    live: error && (chain.speaker ?? name) !== name ? "off" : "polite",
    // Only what is set, so that a control's own `data-disabled` is not overwritten.
    state: {
      ...(error && { "data-invalid": "" }),
      ...(fieldState.isTouched && { "data-touched": "" }),
      ...(fieldState.isDirty && { "data-dirty": "" }),
      ...(field.disabled && { "data-disabled": "" }),
    },
  };
  return <FieldContext value={value}>{render({ ...controller, field: ownField })}</FieldContext>;
}
