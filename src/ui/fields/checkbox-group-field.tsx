"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormMessage } from "../../core/chain/form-text";
import { Checkbox } from "../controls/checkbox";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { mayBeBlank } from "../../schema/plan";
import { itemsOf } from "../../schema/values";
import { rowsEntryName } from "../../wire/names";
import { ChoiceGroup, type ChoiceGroupProps } from "./choice-group";
import { after, splitProps, type FieldProps } from "./field-props";
import {
  chosenOption,
  optionText,
  withOptionType,
  type FieldOption,
  type OptionValue,
} from "./options";
import { TypedValue } from "./without-schema";
import { Unposted, useIsLocked } from "./without-scripts";

export interface CheckboxGroupFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, readonly OptionValue[]>, ChoiceGroupProps {}

const NONE: OptionValue[] = [];

/** The list with one option turned over. As in a post: what no box can change, then the boxes. */
function toggled(
  options: readonly FieldOption[],
  held: unknown[],
  pressed: FieldOption,
): unknown[] {
  const ticked = new Set(held.map(optionText));
  return [
    ...held.filter((value) => isFixed(options, value)),
    ...options
      .filter(
        (option) =>
          !option.disabled && ticked.has(optionText(option.value)) !== (option === pressed),
      )
      .map(({ value }) => value),
  ];
}

function isFixed(options: readonly FieldOption[], value: unknown): boolean {
  const option = chosenOption(options, value);
  return !option || !!option.disabled;
}

/** Any number of choices, as boxes under a legend. The value is always a list. */
export function CheckboxGroupField<Values extends FieldValues>(
  props: CheckboxGroupFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { options, readOnly, onChange, "aria-describedby": describedBy, ...group } = rest;
  const store = useStore("CheckboxGroupField");
  const plan = useFieldPlan(store, controller.name);
  const isLocked = useIsLocked(readOnly);

  return (
    <FormField
      {...(!store.zod && { defaultValue: NONE })}
      {...controller}
      render={({ field, fieldState }) => {
        const held = itemsOf(field.value) ?? NONE;
        const texts = held.map(optionText);
        const typed = held.map((value) => withOptionType(options, value));
        return (
          <FormItem className={className}>
            {/* Tells an emptied list from one that was not posted. */}
            {(!plan || mayBeBlank(plan)) && (
              <input type="hidden" name={rowsEntryName(field.name)} value={0} />
            )}
            <Unposted
              field={field}
              texts={texts.filter((text) => isLocked || isFixed(options, text))}
            />
            <FormControl aria-describedby={describedBy}>
              <ChoiceGroup
                {...group}
                options={options}
                legend={label}
                plan={plan}
                disabled={field.disabled || isLocked}
                onLeave={field.onBlur}
                className={controlClassName}
              >
                {(option, input) => (
                  <Checkbox
                    {...input}
                    name={field.name}
                    checked={texts.includes(input.value)}
                    aria-invalid={fieldState.invalid}
                    readOnly={readOnly}
                    disabled={field.disabled || option.disabled}
                    onChange={after(onChange, () => field.onChange(toggled(options, held, option)))}
                  />
                )}
              </ChoiceGroup>
            </FormControl>
            {description && <FormDescription>{description}</FormDescription>}
            <FormMessage />
            {typed.some((value, index) => !Object.is(value, held[index])) && (
              <TypedValue field={field} value={typed} />
            )}
            {children}
          </FormItem>
        );
      }}
    />
  );
}
