"use client";

import { useTextareaField, type TextareaFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Textarea } from "../controls/textarea";
import { FormControl, FormField } from "../form";
import { CharacterCount } from "./character-count";
import { FieldFrame } from "./field-frame";
import { StoredSecret } from "./stored-secret";

export type { TextareaFieldProps };

/** Several lines of text. The box grows with them, unless `rows` sets its height. */
export function TextareaField<Values extends FieldValues>(
  props: TextareaFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, stored, bind } = useTextareaField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, count } = bind(state);
        const withCount = (texts: ReactElement): ReactElement => (
          <div data-slot="textarea-notes" className="flex gap-4">
            <div data-slot="form-texts" className="grid min-w-0 gap-2">
              {texts}
            </div>
            {count && <CharacterCount {...count} />}
          </div>
        );
        return (
          <FieldFrame {...frameProps} wrapTexts={count && withCount}>
            <FormControl {...controlProps}>
              <Textarea {...inputProps} />
            </FormControl>
            {stored && (
              <StoredSecret
                stored={stored}
                labelId={frameProps.labelId}
                disabled={inputProps.disabled || props.readOnly}
              />
            )}
          </FieldFrame>
        );
      }}
    />
  );
}
