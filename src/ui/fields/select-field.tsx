"use client";

import { useSelectField, type SelectFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Select } from "../controls/select";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";

export type { SelectFieldProps };

/** One choice from a list, as a native select. */
export function SelectField<Values extends FieldValues>(
  props: SelectFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, bind } = useSelectField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, hiddenInputs } = bind(state);
        return (
          <FieldFrame {...frameProps}>
            {hiddenInputs}
            <FormControl {...controlProps}>
              <Select {...inputProps} />
            </FormControl>
          </FieldFrame>
        );
      }}
    />
  );
}
