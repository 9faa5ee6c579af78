"use client";

import { useEffect, type ReactElement } from "react";
import {
  FormProvider,
  type Control,
  type FieldValues,
  type FormProviderProps,
} from "react-hook-form";
import { chainOf } from "./chain-state";
import { ControlContext } from "./context";
import { invalidFields } from "./focus";

export type FormProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> = FormProviderProps<Values, Context, Output>;

/** Provides a form to the parts beneath it: `<Form {...form}>`. It renders no element. */
export function Form<Values extends FieldValues, Context = unknown, Output = Values>(
  props: FormProps<Values, Context, Output>,
): ReactElement {
  const { subscribe } = props;
  const control = props.control as unknown as Control;

  useEffect(() => {
    const chain = chainOf(control);
    return subscribe({
      formState: { isSubmitting: true } as object,
      callback({ isSubmitting }) {
        if (chain.submitting && !isSubmitting) {
          chain.speaker ??= invalidFields(chain)[0]?.name;
          // React Hook Form focuses a second time on a timer, which this one follows.
          setTimeout(() => (chain.focusing = chain.speaker = undefined));
        }
        chain.submitting = isSubmitting;
      },
    });
  }, [control, subscribe]);

  return (
    <ControlContext value={control}>
      <FormProvider {...props} />
    </ControlContext>
  );
}
