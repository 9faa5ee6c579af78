"use client";

import { useId, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { Textarea } from "../controls/textarea";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { rulesOf } from "../../schema/rules";
import { CharacterCount } from "./character-count";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";

export interface TextareaFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"textarea"> {
  /** Counts the characters, against `maxLength` or the schema's `max`. A number is the limit to show. */
  showCount?: boolean | number;
}

/** Several lines of text. The box grows with them, unless `rows` sets its height. */
export function TextareaField<Values extends FieldValues>(
  props: TextareaFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { showCount, "aria-describedby": describedBy = "", ...textarea } = rest;
  const plan = useFieldPlan(useStore("TextareaField"), controller.name);
  const max =
    typeof showCount === "number" ? showCount : (rest.maxLength ?? (plan && rulesOf(plan).max));
  const countId = useId();

  return (
    <FormField
      {...controller}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <FormControl aria-describedby={showCount ? `${describedBy} ${countId}` : describedBy}>
            <Textarea
              {...bind(field, textarea)}
              value={field.value ?? ""}
              className={controlClassName}
            />
          </FormControl>
          <div data-slot="textarea-notes" className={showCount ? "flex gap-4" : "contents"}>
            <div data-slot="form-texts" className={showCount ? "grid min-w-0 gap-2" : "contents"}>
              {description && <FormDescription>{description}</FormDescription>}
              <FormMessage />
            </div>
            {!!showCount && <CharacterCount id={countId} text={`${field.value ?? ""}`} max={max} />}
          </div>
          {children}
        </FormItem>
      )}
    />
  );
}
