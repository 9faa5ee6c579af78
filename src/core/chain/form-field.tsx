"use client";

import { useContext, useMemo, type ReactElement } from "react";
import {
  useController,
  useFormContext,
  type Control,
  type ControllerProps,
  type FieldPath,
  type FieldValues,
  type UseFormReturn,
} from "react-hook-form";
import { chainOf } from "./chain-state";
import { ControlContext, provided } from "./context";
import { checkVersions } from "./environment";
import { useControlledField } from "./use-field-provider";
import { useSubmitWatch } from "./use-submit-watch";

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
>(typedProps: FormFieldProps<Values, Name, Output>): ReactElement {
  const props = typedProps as unknown as ControllerProps;
  const formControl = useContext(ControlContext);
  // Such a field need not read React Hook Form's context, which changes with the form's state.
  if (formControl && props.control === formControl) return fieldElement(props, formControl);
  return <ProvidedField {...props} />;
}

/** Finds the nearest provider, which may be React Hook Form's own. With `control`, none will do. */
function ProvidedField(props: ControllerProps): ReactElement {
  const form = useFormContext() as UseFormReturn | null;
  checkVersions(form);
  const control = provided(props.control ?? form?.control, "FormField", "Form {...form}");
  useSubmitWatch(control, form?.control === control ? form.subscribe : undefined);
  return useMemo(() => fieldElement(props, control), [props, control]);
}

function fieldElement(props: ControllerProps, control: Control): ReactElement {
  const { Field = ControlledField } = chainOf(control);
  return <Field {...props} control={control} />;
}

function ControlledField(props: ControllerProps): ReactElement {
  return useControlledField(props, useController(props));
}
