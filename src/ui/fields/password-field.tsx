"use client";

import { usePasswordField, type PasswordFieldProps } from "formstead/core";
import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { cn } from "../cn";
import { Input } from "../controls/input";
import { LineIcon } from "../controls/line-icon";
import { FormControl, FormField } from "../form";
import { FieldFrame } from "./field-frame";
import { StoredSecret } from "./stored-secret";

export type { PasswordFieldProps };

const EYE = "M1 8c3-6 11-6 14 0-3 6-11 6-14 0zM8 6a2 2 0 1 0 0 4 2 2 0 0 0 0-4";
const CROSSED_EYE = `${EYE}M2 2l12 12`;

/** A password with a button that reveals it. Its value is never written into HTML. */
export function PasswordField<Values extends FieldValues>(
  props: PasswordFieldProps<Values>,
): ReactElement {
  const { fieldProps, frameProps, controlProps, isShown, announcement, stored, bind } =
    usePasswordField(props);

  return (
    <FormField
      {...fieldProps}
      render={(state) => {
        const { inputProps, toggleProps } = bind(state);
        return (
          <FieldFrame {...frameProps}>
            <div data-slot="password-box" className="relative">
              <FormControl {...controlProps}>
                <Input
                  {...inputProps}
                  className={cn("pe-9 [&::-ms-reveal]:hidden", inputProps.className)}
                />
              </FormControl>
              {toggleProps && (
                <button
                  data-slot="password-toggle"
                  className="absolute inset-y-1 end-1 m-0 grid w-7 cursor-pointer place-content-center rounded-sm border-0 bg-transparent p-0 text-muted-foreground outline-ring focus-visible:outline-2 disabled:cursor-not-allowed disabled:opacity-50"
                  {...toggleProps}
                >
                  <LineIcon path={isShown ? CROSSED_EYE : EYE} />
                </button>
              )}
              <span data-slot="password-status" aria-live="polite" className="sr-only">
                {announcement}
              </span>
            </div>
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
