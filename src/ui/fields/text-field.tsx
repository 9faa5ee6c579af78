"use client";

import { useTextField, type TextFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Input } from "../controls/input";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";
import { InputGroup } from "./input-group";

export type { TextFieldProps };

/** One line of text. `type` may be `email`, `tel`, `url`, `search` and so on. */
export function TextField<Values extends FieldValues>(props: TextFieldProps<Values>): ReactElement {
  const { fieldProps, frameProps, controlProps, affixProps, bind } = useTextField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => (
        <FieldFrame {...frameProps}>
          <InputGroup {...affixProps}>
            <FormControl {...controlProps}>
              <Input {...bind(state).inputProps} />
            </FormControl>
          </InputGroup>
        </FieldFrame>
      )}
    />
  );
}
