"use client";

import { useEffect, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { Slider } from "../controls/slider";
import { useSettings } from "../../core/settings/provider";
import { valuesAbove } from "../../core/form/use-field-plan";
import { useHasScripts, useStore } from "../../core/form/use-store";
import { constraintsFor } from "../../schema/constraints";
import { readNumber } from "../../schema/read-text";
import { isIndex, splitName } from "../../schema/values";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";
import { optionText } from "./options";
import { TypedValue, useDefaultValue } from "./without-schema";
import { Unposted, useIsLocked } from "./without-scripts";

export interface SliderFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, number>, ElementProps<"input", "type"> {
  /** Writes the value as it is shown and spoken. By default, as the provider's locale has it. */
  formatValue?: (value: number) => string;
}

/** A slider has no blank position, and without scripts it posts the one it shows. So does this. */
function StartAt({ name, value }: { name: string; value: number }): null {
  const { form } = useStore("SliderField");
  const first = useDefaultValue(name);
  // A default for a row that was added would bring that row back at each reset.
  const keepsDefault = first === undefined ? splitName(name).some(isIndex) : !!optionText(first);
  const hasScripts = useHasScripts();
  useEffect(() => {
    // While hydrating, the form has yet to learn whether the slider was moved.
    if (!hasScripts) return;
    if (keepsDefault) form.setValue(name, value, { shouldDirty: true });
    else form.resetField(name, { defaultValue: value, keepError: true });
  });
  return null;
}

/** A number within a range, with its value beside the label. The range is the schema's by default. */
export function SliderField<Values extends FieldValues>(
  props: SliderFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { formatValue, "aria-describedby": describedBy, ...input } = rest;
  const { name } = controller;
  const store = useStore("SliderField");
  const { locale } = useSettings();
  const isLocked = useIsLocked(input.readOnly);
  const range = store.zod ? constraintsFor(store.zod.schema, name, valuesAbove(store, name)) : {};
  const min = Number(input.min ?? range.min ?? 0);
  const max = Number(input.max ?? range.max ?? 100);
  const step = input.step ?? (Number(range.step) || (max - min > 1 ? 1 : 0.01));

  return (
    <FormField
      {...controller}
      render={({ field }) => {
        const text = optionText(field.value);
        const value = readNumber(text) ?? min;
        const shown =
          formatValue?.(value) ?? value.toLocaleString(locale, { maximumFractionDigits: 10 });
        return (
          <FormItem className={className}>
            <div data-slot="slider-heading" className="flex items-baseline justify-between gap-4">
              <FormLabel>{label}</FormLabel>
              {/* The slider speaks its own value. Without scripts this could not follow it. */}
              <bdi
                data-slot="slider-value"
                aria-hidden
                className="shrink-0 text-sm text-muted-foreground tabular-nums noscript:hidden"
              >
                {shown}
              </bdi>
            </div>
            <Unposted field={field} texts={isLocked ? [`${value}`] : []} />
            <FormControl aria-describedby={describedBy}>
              <Slider
                aria-valuetext={formatValue && shown}
                {...bind(field, input, ({ target }) => field.onChange(target.valueAsNumber))}
                {...{ min, max, step, value }}
                required={undefined}
                disabled={field.disabled || isLocked}
                className={controlClassName}
              />
            </FormControl>
            {description && <FormDescription>{description}</FormDescription>}
            <FormMessage />
            {text ? (
              <TypedValue field={field} value={value} />
            ) : (
              <StartAt name={name} value={min} />
            )}
            {children}
          </FormItem>
        );
      }}
    />
  );
}
