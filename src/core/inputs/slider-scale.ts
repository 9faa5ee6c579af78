"use client";

import { useEffect } from "react";
import { isIndex, splitName } from "../../schema/values";
import {
  useDefaultValue,
  useFieldConstraints,
  useFormMethods,
  useHasScripts,
  type FieldAddress,
} from "../form/index";
import { useSettings } from "../settings/provider";
import { optionText } from "./options";

/** The props that set a slider's scale. */
export interface ScaleProps {
  /** The start of the track. By default the schema's minimum, else 0. */
  min?: number | string;
  /** The end of the track. By default the schema's maximum, else 100. */
  max?: number | string;
  /** How far one step goes. By default the schema's `multipleOf`, else 1. */
  step?: number | string;
  /** Writes a value as it is shown and spoken. By default, as the provider's locale has it. */
  formatValue?: (value: number) => string;
}

interface Scale {
  min: number;
  max: number;
  step: number | string;
  format: (value: number) => string;
}

/** A slider's range: the caller's, else the schema's for the number at `field`. */
export function useScale(field: FieldAddress, own: ScaleProps): Scale {
  const { locale } = useSettings();
  const rules = useFieldConstraints(field);
  const min = Number(own.min ?? rules.min ?? 0);
  const max = Number(own.max ?? rules.max ?? 100);
  return {
    min,
    max,
    step: own.step ?? (Number(rules.step) || (max - min > 1 ? 1 : 0.01)),
    format: (value) =>
      own.formatValue?.(value) ?? value.toLocaleString(locale, { maximumFractionDigits: 10 }),
  };
}

/** A slider has no blank position, and without scripts it posts the one it shows. So does this. */
export function StartAt({ name, control, value }: FieldAddress & { value: unknown }): null {
  const form = useFormMethods(control);
  const first = useDefaultValue({ name, control });
  // A default for a row that was added would bring that row back at each reset.
  const keepsDefault =
    first === undefined ? splitName(name).some(isIndex) : [first].flat().some(optionText);
  const hasScripts = useHasScripts();
  useEffect(() => {
    // While hydrating, the form has yet to learn whether the slider was moved.
    if (!hasScripts) return;
    if (keepsDefault) form.setValue(name, value, { shouldDirty: true });
    else form.resetField(name, { defaultValue: value, keepError: true });
  });
  return null;
}
