"use client";

import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { formStrings } from "../../core/strings/form";
import { HONEYPOT_NAME } from "../../wire/names";
import { useStrings } from "../../core/settings/provider";

export type FormHoneypotProps = Omit<ComponentProps<"label">, "children">;

/** A field that people never meet and robots fill in. `parseForm` checks it with `honeypot: true`. */
export function FormHoneypot({ className, ...props }: FormHoneypotProps): ReactElement {
  return (
    <label data-slot="form-honeypot" aria-hidden {...props} className={cn("sr-only", className)}>
      {useStrings(formStrings).honeypotLabel}
      <input type="text" name={HONEYPOT_NAME} tabIndex={-1} autoComplete="off" />
    </label>
  );
}
