"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { OtpInput } from "../controls/otp-input";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useHasScripts, useStore } from "../../core/form/use-store";
import { toAscii } from "../../schema/read-text";
import { rulesOf } from "../../schema/rules";
import { bindValue, type ValueProps } from "./bind-value";
import { splitProps, type ElementProps, type FieldProps } from "./field-props";

interface CodeOptions {
  /** How many characters the code has. By default the schema's length, else 6. */
  length?: number;
  /** What the code is made of. Anything else, such as a space or a dash, is left out. @default "digits" */
  characters?: "digits" | "alphanumeric";
  /** Called when the last box is filled. */
  onComplete?: (code: string) => void;
}

export interface OtpFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, string>,
    ElementProps<"input", "type" | "onChange" | "maxLength" | "pattern">,
    CodeOptions {
  /** Called with the code so far when the person edits it. */
  onValueChange?: (code: string) => void;
}

/** A one-time code, typed, pasted or filled in from a message. It is text, so zeros stay. */
export function OtpField<Values extends FieldValues>(props: OtpFieldProps<Values>): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { "aria-describedby": describedBy, ...input } = rest;

  return (
    <FormField
      {...controller}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <FormControl aria-describedby={describedBy}>
            <OtpControl {...bindValue(field, input)} className={controlClassName} />
          </FormControl>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}

function OtpControl(props: ValueProps<string> & CodeOptions): ReactElement {
  const { value, onChange, length, characters = "digits", ...input } = props;
  const plan = useFieldPlan(useStore("OtpField"), input.name);
  const allowed = characters === "digits" ? "0-9" : "0-9A-Za-z";

  return (
    <OtpInput
      inputMode={characters === "digits" ? "numeric" : "text"}
      autoCapitalize="off"
      {...input}
      value={`${value ?? ""}`}
      onValueChange={onChange}
      length={length ?? (plan?.kind === "string" ? rulesOf(plan).max : undefined) ?? 6}
      clean={(text) => toAscii(text).replace(new RegExp(`[^${allowed}]`, "g"), "")}
      pattern={`[${allowed}]*`}
      isPlain={!useHasScripts()}
    />
  );
}
