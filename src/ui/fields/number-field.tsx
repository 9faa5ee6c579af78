"use client";

import { useId, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { affixIds, InputGroup, type Affixes } from "../controls/input-group";
import { useSettings, useStrings } from "../../core/settings/provider";
import { richFieldStrings } from "../../core/strings/rich-field";
import { localeEntryName } from "../../wire/names";
import { bindValue } from "./bind-value";
import { splitProps, type ElementProps, type FieldProps } from "./field-props";
import { NumberControl } from "./number-control";
import { notationOf, type NumberFormatOptions } from "./number-notation";

export interface NumberFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, number | bigint>,
    ElementProps<"input", "type" | "prefix" | "min" | "max" | "step" | "onChange">,
    Affixes {
  /** How numbers are written and read, as a BCP 47 tag. By default the provider's. */
  locale?: string;
  /** Currency, percent, unit and grouping, as for `Intl.NumberFormat`. Nothing is ever rounded. */
  formatOptions?: NumberFormatOptions;
  /** Where the arrow keys stop going down. By default the schema's minimum. */
  min?: number;
  /** Where the arrow keys stop going up. By default the schema's maximum. */
  max?: number;
  /** How far an arrow key goes. By default the schema's `multipleOf`, else 1 or 1%. */
  step?: number;
  /** Called on each edit with the nearest `number`, or with `null` while there is none. */
  onValueChange?: (value: number | null) => void;
}

/** A number as its locale writes it, read the same way in the browser and on the server. */
export function NumberField<Values extends FieldValues>(
  props: NumberFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { prefix, suffix, "aria-describedby": describedBy, ...own } = rest;
  const { locale, formatOptions, min, max, step, onValueChange, ...input } = own;
  const id = useId();
  const settings = useSettings();
  const { notANumber } = useStrings(richFieldStrings);
  const notation = notationOf(locale ?? settings.locale, formatOptions);

  // React Hook Form runs these only where there is no schema or resolver to refuse such text.
  const validate = controller.rules?.validate;
  const rules = {
    ...controller.rules,
    validate: {
      number: (value: unknown) => typeof value !== "string" || !value || notANumber,
      ...(typeof validate === "function" ? { validate } : validate),
    },
  };
  const report = (value: unknown): void =>
    onValueChange?.(typeof value === "number" || typeof value === "bigint" ? Number(value) : null);

  return (
    <FormField
      {...controller}
      rules={rules}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <InputGroup id={id} prefix={prefix} suffix={suffix}>
            <FormControl aria-describedby={affixIds(id, rest, describedBy)}>
              <NumberControl
                {...bindValue(field, { ...input, onValueChange: report })}
                notation={notation}
                limits={{ min, max, step }}
                isPercent={formatOptions?.style === "percent"}
                className={controlClassName}
              />
            </FormControl>
          </InputGroup>
          <input
            type="hidden"
            name={localeEntryName(field.name)}
            value={notation.declaration}
            // A disabled field posts its number in the neutral form.
            disabled={field.disabled && typeof field.value !== "string"}
          />
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}
