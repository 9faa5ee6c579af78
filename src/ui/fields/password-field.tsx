"use client";

import { useEffect, useState, type ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormControl } from "../../core/chain/form-control";
import { FormField } from "../../core/chain/form-field";
import { FormItem } from "../../core/chain/form-item";
import { FormDescription, FormLabel, FormMessage } from "../../core/chain/form-text";
import { focusStyles } from "../controls/control-styles";
import { PasswordInput } from "../controls/password-input";
import { useStrings } from "../../core/settings/provider";
import { useHasScripts } from "../../core/form/use-store";
import { cn } from "../cn";
import { passwordStrings } from "../../core/strings/field";
import { bind, splitProps, type ElementProps, type FieldProps } from "./field-props";

export interface PasswordFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"input", "type"> {}

/** A password with a button that reveals it. Its value is never written into HTML. */
export function PasswordField<Values extends FieldValues>(
  props: PasswordFieldProps<Values>,
): ReactElement {
  const [controller, { label, description, className, controlClassName, children, ...rest }] =
    splitProps(props);
  const { "aria-describedby": describedBy, ...input } = rest;
  const strings = useStrings(passwordStrings);
  const hasScripts = useHasScripts();
  const [shownIn, setShownIn] = useState<EventTarget>();

  // A browser may keep what a text box held at a submit, and suggest it to the next person.
  useEffect(() => {
    const hide = (): void => setShownIn(undefined);
    shownIn?.addEventListener("submit", hide);
    return () => shownIn?.removeEventListener("submit", hide);
  }, [shownIn]);

  return (
    <FormField
      // Keeps a disabled password out of a hidden input, whatever its name is.
      {...{ ...controller, secret: true }}
      render={({ field }) => (
        <FormItem className={className}>
          <FormLabel>{label}</FormLabel>
          <div data-slot="password-box" className="relative">
            <FormControl aria-describedby={describedBy}>
              <PasswordInput
                {...bind(field, input)}
                type={shownIn ? "text" : "password"}
                value={field.value ?? ""}
                className={cn("pe-9 [&::-ms-reveal]:hidden", controlClassName)}
              />
            </FormControl>
            {hasScripts && (
              <button
                data-slot="password-toggle"
                type="button"
                disabled={field.disabled}
                aria-label={shownIn ? strings.hidePassword : strings.showPassword}
                onClick={({ currentTarget }) =>
                  setShownIn(shownIn ? undefined : (currentTarget.form ?? currentTarget))
                }
                className={cn(
                  focusStyles,
                  "absolute inset-y-1 end-1 m-0 grid w-7 cursor-pointer place-content-center rounded-sm border-0 bg-transparent p-0 text-muted-foreground disabled:cursor-not-allowed disabled:opacity-50",
                )}
              >
                <svg
                  aria-hidden
                  width={16}
                  height={16}
                  fill="none"
                  stroke="currentColor"
                  strokeWidth={1.3}
                >
                  <path d={`M1 8c3-6 11-6 14 0-3 6-11 6-14 0z${shownIn ? "M2 2l12 12" : ""}`} />
                  <circle cx={8} cy={8} r={2} />
                </svg>
              </button>
            )}
          </div>
          {description && <FormDescription>{description}</FormDescription>}
          <FormMessage />
          {children}
        </FormItem>
      )}
    />
  );
}
