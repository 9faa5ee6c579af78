"use client";

import {
  splitFieldProps,
  useAffixes,
  useNumberRules,
  type Affixes,
  type ElementProps,
  type FieldProps,
  type NumberOptions,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl, FormField } from "../../form";
import { FieldFrame } from "../field-frame";
import { InputGroup } from "../input-group";
import { NumberControl } from "./number-control";

export interface NumberFieldProps<Values extends FieldValues = FieldValues>
  extends
    FieldProps<Values, number | bigint>,
    ElementProps<"input", "type" | "prefix" | "onChange" | keyof NumberOptions>,
    Affixes,
    NumberOptions {}

/** A number as its locale writes it, read the same way in the browser and on the server. */
export function NumberField<Values extends FieldValues>(
  props: NumberFieldProps<Values>,
): ReactElement {
  const parts = splitFieldProps(props);
  const { prefix, suffix, ...rest } = parts.rest;
  const { affixProps, controlProps } = useAffixes({ prefix, suffix }, parts.controlProps);
  const rules = useNumberRules(props.rules);
  // Steppers stand in the group's box, which is drawn only around an affix.
  const end = suffix || (props.steppers && <></>);

  return (
    <FormField
      {...parts.fieldProps}
      rules={rules}
      render={({ field }) => (
        <FieldFrame {...parts.frameProps}>
          <InputGroup {...affixProps} suffix={end}>
            <FormControl {...controlProps}>
              <NumberControl {...rest} field={field} control={props.control} />
            </FormControl>
          </InputGroup>
        </FieldFrame>
      )}
    />
  );
}
