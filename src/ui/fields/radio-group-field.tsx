"use client";

import { useContext, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormMessage } from "../../core/chain/form-text";
import { Radio } from "../controls/radio";
import { RootContext } from "../../core/form/root-context";
import { useFieldPlan, valuesAbove } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { constraintsFor } from "../../schema/constraints";
import { ChoiceGroup, type ChoiceGroupProps } from "./choice-group";
import { after, splitProps, type FieldProps } from "./field-props";
import { chosenOption, optionText, withOptionType, type OptionValue } from "./options";
import { TypedValue } from "./without-schema";
import { Unposted, useIsLocked } from "./without-scripts";

export interface RadioGroupFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, OptionValue>, ChoiceGroupProps {
  /** Makes the browser ask for a choice until scripts load. By default, as the schema has it. */
  required?: boolean;
}

/** One choice among a few, as radio buttons under a legend. */
export function RadioGroupField<Values extends FieldValues>(
  props: RadioGroupFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { readOnly, required, onChange, "aria-describedby": describedBy, ...group } = rest;
  const { name } = controller;
  const store = useStore("RadioGroupField");
  const plan = useFieldPlan(store, name);
  const isLocked = useIsLocked(readOnly);
  const schema = useContext(RootContext).constraints && store.zod?.schema;
  const isRequired =
    required ?? (schema && constraintsFor(schema, name, valuesAbove(store, name)).required);
  // No choice posts nothing, which such a schema would not read as a blank.
  const postsBlank = plan && (plan.kind === "boolean" || plan.nullable || plan.emptyText);

  return (
    <FormField
      {...controller}
      render={({ field }) => {
        const text = optionText(field.value);
        const chosen = chosenOption(group.options, field.value);
        const isUnposted = isLocked || (chosen ? chosen.disabled : text || postsBlank);
        return (
          <FormItem className={className}>
            <Unposted field={field} texts={isUnposted ? [text] : []} />
            <FormControl aria-describedby={describedBy}>
              <ChoiceGroup
                role="radiogroup"
                aria-required={isRequired || undefined}
                aria-readonly={readOnly || undefined}
                {...group}
                legend={label}
                plan={plan}
                disabled={field.disabled || isLocked}
                onLeave={field.onBlur}
                className={controlClassName}
              >
                {(option, input) => (
                  <Radio
                    {...input}
                    name={name}
                    checked={option === chosen}
                    required={isRequired && (!text || !!chosen)}
                    readOnly={readOnly}
                    disabled={field.disabled || option.disabled}
                    onChange={after(onChange, () => field.onChange(option.value))}
                  />
                )}
              </ChoiceGroup>
            </FormControl>
            {description && <FormDescription>{description}</FormDescription>}
            <FormMessage />
            <TypedValue field={field} value={withOptionType(group.options, field.value)} />
            {children}
          </FormItem>
        );
      }}
    />
  );
}
