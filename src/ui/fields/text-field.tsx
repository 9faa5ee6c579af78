"use client";

import { useTextField, type TextFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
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
      render={(state) => {
        const { inputProps, textareaProps } = bind(state);
        return (
          <FieldFrame {...frameProps}>
            <InputGroup {...affixProps} hasBox={!!textareaProps}>
              <FormControl {...controlProps}>
                {textareaProps ? (
                  // A stored text has line breaks, which an input would drop.
                  <textarea
                    data-slot="text-field-lines"
                    rows={3}
                    {...textareaProps}
                    className={cn(
                      "m-0 field-sizing-content w-full min-w-0 resize-none border-0 bg-transparent px-0 py-2 text-inherit outline-none [font:inherit] disabled:opacity-50",
                      textareaProps.className,
                    )}
                  />
                ) : (
                  <Input {...inputProps} />
                )}
              </FormControl>
            </InputGroup>
          </FieldFrame>
        );
      }}
    />
  );
}
