"use client";

import {
  splitFieldProps,
  useAffixes,
  useMaskedInput,
  type Affixes,
  type ElementProps,
  type FieldProps,
  type MaskedInputOptions,
  type MaskedOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { HiddenInputs } from "../controls/hidden-inputs";
import { Input } from "../controls/input";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";
import { InputGroup } from "./input-group";

export interface MaskedFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, string>,
    ElementProps<"input", "type" | "prefix" | "onChange">,
    Affixes,
    MaskedOptions {}

/** Text of a fixed shape, such as a phone number or a postcode. */
export function MaskedField<Values extends FieldValues>(
  props: MaskedFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { prefix, suffix, ...options } = rest;
  const affixes = useAffixes({ prefix, suffix }, controlProps);

  return (
    <FormField
      {...fieldProps}
      render={({ field }) => (
        <FieldFrame {...frameProps}>
          <InputGroup {...affixes.affixProps}>
            <FormControl {...affixes.controlProps}>
              <MaskedControl {...options} field={field} control={props.control} />
            </FormControl>
          </InputGroup>
        </FieldFrame>
      )}
    />
  );
}

function MaskedControl({ className, ...options }: MaskedInputOptions): ReactElement {
  const { inputProps, hiddenInputs } = useMaskedInput(options);

  return (
    <>
      {/* Groups of digits keep their order in a right-to-left page. */}
      <Input
        {...inputProps}
        className={cn("tabular-nums [unicode-bidi:plaintext] rtl:text-right", className)}
      />
      <HiddenInputs inputs={hiddenInputs} />
    </>
  );
}
