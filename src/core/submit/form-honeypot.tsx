"use client";

import type { ComponentProps, ReactElement } from "react";
import { HONEYPOT_NAME } from "../../wire/names";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import { useStrings } from "../settings/provider";
import { honeypotStrings } from "../strings/form";

export type FormHoneypotProps = Omit<ComponentProps<"label">, "children">;

/** A field that people never meet and robots fill in. `parseForm` checks it with `honeypot: true`. */
export function FormHoneypot({ style, ...props }: FormHoneypotProps): ReactElement {
  return (
    <label
      data-slot="form-honeypot"
      aria-hidden
      {...props}
      style={{ ...VISUALLY_HIDDEN, ...style }}
    >
      <span>{useStrings(honeypotStrings).honeypotLabel}</span>
      <input type="text" name={HONEYPOT_NAME} tabIndex={-1} autoComplete="off" />
    </label>
  );
}
