"use client";

import type { ComponentType, ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import type { SwitchProps } from "../controls/switch";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { cn } from "../cn";
import { mayBeBlank } from "../../schema/plan";
import { readBoolean } from "../../schema/read-text";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";
import { optionText } from "./options";
import { Unposted, useIsLocked } from "./without-scripts";

export interface ToggleFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, boolean>, ElementProps<"input", "type"> {}

/** The recipe of CheckboxField and SwitchField, which differ only in their control. */
export function ToggleField<Values extends FieldValues>(
  props: ToggleFieldProps<Values> & { toggle: ComponentType<SwitchProps>; part: string },
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { toggle: Toggle, part, "aria-describedby": describedBy, ...input } = rest;
  const store = useStore(part);
  const plan = useFieldPlan(store, controller.name);
  const isLocked = useIsLocked(input.readOnly);
  // An unticked box posts nothing, which such a schema would read as "unanswered".
  const postsOff = plan && (mayBeBlank(plan) || plan.kind !== "boolean");

  return (
    <FormField
      {...(!store.zod && { defaultValue: false })}
      {...controller}
      render={({ field }) => {
        const text = optionText(field.value);
        return (
          <FormItem
            orientation="horizontal"
            className={cn("gap-y-1 *:not-[input]:col-start-2", className)}
          >
            <Unposted field={field} texts={isLocked ? [text] : postsOff ? [text && "off"] : []} />
            <FormControl aria-describedby={describedBy}>
              <Toggle
                {...bind(field, input)}
                disabled={field.disabled || isLocked}
                checked={!!readBoolean(text)}
                className={cn("self-start not-[[role=switch]]:mt-0.5", controlClassName)}
              />
            </FormControl>
            <FormLabel className="justify-self-start">{label}</FormLabel>
            {description && <FormDescription>{description}</FormDescription>}
            <FormMessage />
            {children}
          </FormItem>
        );
      }}
    />
  );
}
