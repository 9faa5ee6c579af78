"use client";

import { useCheckboxField, type CheckboxFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Checkbox } from "../controls/checkbox";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";

export type { CheckboxFieldProps };

/** A box to tick, with its label beside it. */
export function CheckboxField<Values extends FieldValues>(
  props: CheckboxFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, bind } = useCheckboxField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, hiddenInputs } = bind(state);
        return (
          <FieldFrame {...frameProps} isToggle>
            {hiddenInputs}
            <FormControl {...controlProps}>
              <Checkbox {...inputProps} />
            </FormControl>
          </FieldFrame>
        );
      }}
    />
  );
}
