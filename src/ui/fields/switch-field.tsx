"use client";

import { useCheckboxField, type CheckboxFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Switch } from "../controls/switch";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";

export type SwitchFieldProps<Values extends FieldValues = FieldValues> = CheckboxFieldProps<Values>;

/** A setting that is on or off, with its label beside it. */
export function SwitchField<Values extends FieldValues>(
  props: SwitchFieldProps<Values>,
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
              <Switch {...inputProps} />
            </FormControl>
          </FieldFrame>
        );
      }}
    />
  );
}
