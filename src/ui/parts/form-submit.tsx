"use client";

import { useFormSubmit, type FormSubmitOptions } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button, type ButtonProps } from "../controls/button";

export interface FormSubmitProps extends FormSubmitOptions, Omit<ButtonProps, "type" | "asChild"> {}

const ICONS = {
  idle: "",
  pending: "M14 8a6 6 0 1 1-6-6",
  success: "m3 8.5 3.5 3.5L13 4",
  error: "M8 3v6m0 3.5v.5",
};

/** The submit button. While pending it ignores presses but is not disabled, so it keeps focus. */
export function FormSubmit(props: FormSubmitProps): ReactElement {
  const { state, buttonProps, statusProps } = useFormSubmit(props);

  return (
    <>
      <Button {...buttonProps}>
        {ICONS[state] && (
          <svg
            data-slot="form-submit-icon"
            aria-hidden
            viewBox="0 0 16 16"
            fill="none"
            stroke="currentColor"
            strokeWidth={2}
            strokeLinecap="round"
            className={cn(state === "pending" && "motion-safe:animate-spin")}
          >
            <path d={ICONS[state]} />
          </svg>
        )}
        <span data-slot="form-submit-label" className="contents [&>svg]:size-4 [&>svg]:shrink-0">
          {buttonProps.children}
        </span>
      </Button>
      <span {...statusProps} />
    </>
  );
}
