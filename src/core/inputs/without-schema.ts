"use client";

import { useLayoutEffect } from "react";
import type { ControllerRenderProps } from "react-hook-form";
import { useFormMethods, useSchemaSettings } from "../form/index";

interface TypedValueProps {
  control?: object;
  field: ControllerRenderProps;
  /** The field's value with its type. It must be the same value when there is nothing to change. */
  value: unknown;
}

/**
 * What was chosen before scripts loaded reaches the form as text. `useZodForm` reads text by its
 * schema; under plain `useForm` this gives the value its type back.
 */
export function TypedValue({ control, field, value }: TypedValueProps): null {
  const form = useFormMethods(control);
  const hasSchema = !!useSchemaSettings(control);
  useLayoutEffect(() => {
    if (hasSchema || Object.is(value, field.value)) return;
    form.setValue(field.name, value, { shouldDirty: true });
  });
  return null;
}
