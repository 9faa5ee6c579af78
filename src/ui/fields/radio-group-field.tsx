"use client";

import { useRadioGroupField, type RadioGroupFieldProps as BehaviourProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Radio } from "../controls/radio";
import { FormField } from "../form";
import { ChoiceList, type ChoiceLook } from "./choice-list";
import { FieldFrame } from "./field-frame";

export interface RadioGroupFieldProps<Values extends FieldValues = FieldValues>
  extends BehaviourProps<Values>, ChoiceLook {}

/** One choice among a few, as radio buttons under a legend. */
export function RadioGroupField<Values extends FieldValues>({
  variant,
  orientation,
  ...props
}: RadioGroupFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, bind } = useRadioGroupField<Values>(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { groupProps, choices, hiddenInputs } = bind(state);
        return (
          <FieldFrame {...frameProps} groupProps={groupProps} hiddenInputs={hiddenInputs}>
            <ChoiceList as={Radio} choices={choices} variant={variant} orientation={orientation} />
          </FieldFrame>
        );
      }}
    />
  );
}
