"use client";

import { useLayoutEffect } from "react";
import { get, useFormContext, type ControllerRenderProps } from "react-hook-form";
import { useStore } from "../../core/form/use-store";

/** A field's entry in the form's defaults: under plain `useForm`, the only sign of its type. */
export function useDefaultValue(name: string): unknown {
  return get(useFormContext().formState.defaultValues, name);
}

interface TypedValueProps {
  field: ControllerRenderProps;
  /** The field's value with its type. It must be the same value when there is nothing to change. */
  value: unknown;
}

/**
 * What was chosen before scripts loaded reaches the form as text. `useZodForm` reads text by its
 * schema; under plain `useForm` this gives the value its type back.
 */
export function TypedValue({ field, value }: TypedValueProps): null {
  const { form, zod } = useStore("TypedValue");
  useLayoutEffect(() => {
    if (zod || Object.is(value, field.value)) return;
    form.setValue(field.name, value, { shouldDirty: true });
  });
  return null;
}
