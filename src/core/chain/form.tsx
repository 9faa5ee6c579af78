"use client";

import type { ReactElement } from "react";
import {
  FormProvider,
  type Control,
  type FieldValues,
  type FormProviderProps,
} from "react-hook-form";
import { ControlContext } from "./context";
import { checkVersions } from "./environment";
import { useSubmitWatch } from "./use-submit-watch";

export type FormProps<
  Values extends FieldValues = FieldValues,
  Context = unknown,
  Output = Values,
> = FormProviderProps<Values, Context, Output>;

/** Provides a form to the parts beneath it: `<Form {...form}>`. It renders no element. */
export function Form<Values extends FieldValues, Context = unknown, Output = Values>(
  props: FormProps<Values, Context, Output>,
): ReactElement {
  checkVersions(props);
  const control = props.control as unknown as Control;
  useSubmitWatch(control, props.subscribe as Parameters<typeof useSubmitWatch>[1]);

  return (
    <ControlContext.Provider value={control}>
      <FormProvider {...props} />
    </ControlContext.Provider>
  );
}
