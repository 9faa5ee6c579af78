"use client";

import {
  useCheckboxGroupField,
  type CheckboxGroupFieldProps as BehaviourProps,
} from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Checkbox } from "../controls/checkbox";
import { FormField } from "../form";
import { ChoiceList, type ChoiceLook } from "./choice-list";
import { FieldFrame } from "./field-frame";

export interface CheckboxGroupFieldProps<Values extends FieldValues = FieldValues>
  extends BehaviourProps<Values>, ChoiceLook {}

/** Any number of choices, as boxes under a legend. The value is always a list. */
export function CheckboxGroupField<Values extends FieldValues>({
  variant,
  orientation,
  ...props
}: CheckboxGroupFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, bind } = useCheckboxGroupField<Values>(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { groupProps, choices, hiddenInputs } = bind(state);
        return (
          <FieldFrame {...frameProps} groupProps={groupProps} hiddenInputs={hiddenInputs}>
            <ChoiceList
              as={Checkbox}
              choices={choices}
              variant={variant}
              orientation={orientation}
            />
          </FieldFrame>
        );
      }}
    />
  );
}
