"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { useSettings } from "../../core/settings/provider";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { readDate } from "../../schema/dates";
import { spellTime } from "../../schema/spell-time";
import { DateInput } from "./date-input";
import { dateTypeOf, type DateType } from "./date-text";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";
import { TypedValue, useDefaultValue } from "./without-schema";

export interface DateFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, Date | string>, ElementProps<"input", "type"> {
  /** Which native input to use. By default the one that `z.iso.*` names, else `"date"`. */
  type?: DateType;
  /**
   * Whether the field holds a `Date` or ISO text. By default as the schema has it; under plain
   * `useForm`, a `Date` if the default value is one. A time of day is always text.
   */
  valueAs?: "date" | "text";
}

/** Stands for a half-typed date, so that the schema refuses it and does not take it for a blank. */
const HALF_TYPED = "Invalid Date";

/** A day, a time of day, or both. A day is midnight UTC; a date-time is in the form's time zone. */
export function DateField<Values extends FieldValues>(props: DateFieldProps<Values>): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { valueAs, "aria-describedby": describedBy, ...input } = rest;
  const store = useStore("DateField");
  const plan = useFieldPlan(store, controller.name);
  const settings = useSettings();
  const timeZone = store.zod?.options.timeZone ?? settings.timeZone;
  const type = input.type ?? dateTypeOf(plan) ?? "date";
  const first = useDefaultValue(controller.name);
  const isDate = plan ? plan.kind === "date" : (first ?? props.defaultValue) instanceof Date;
  const holdsDate = type !== "time" && (valueAs ? valueAs === "date" : isDate);
  const blank = !store.zod && (holdsDate || first === null) ? null : "";

  function read(text: string | undefined): unknown {
    if (!text) return text === undefined && dateTypeOf(plan) ? HALF_TYPED : blank;
    if (holdsDate) return readDate(text, timeZone) ?? text;
    return plan ? spellTime(text, plan, timeZone) : text;
  }

  return (
    <FormField
      {...controller}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <FormControl aria-describedby={describedBy}>
            <DateInput
              {...bind(field, input, () => {})}
              {...{ type, timeZone, read }}
              value={field.value}
              onValue={field.onChange}
              className={controlClassName}
            />
          </FormControl>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {holdsDate && typeof field.value === "string" && field.value !== first && (
            <TypedValue field={field} value={read(field.value)} />
          )}
          {children}
        </FormItem>
      )}
    />
  );
}
