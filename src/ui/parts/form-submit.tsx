"use client";

import { useFormSubmit, type FormSubmitOptions } from "formstead/core";
import type { ReactElement, ReactNode } from "react";
import { cn } from "../cn";
import { Button, type ButtonProps } from "../controls/button";
import { AlertIcon, LineIcon, SpinnerIcon } from "../controls/line-icon";

export interface FormSubmitProps extends FormSubmitOptions, Omit<ButtonProps, "type" | "asChild"> {}

/** The submit button. While pending it ignores presses but is not disabled, so it keeps focus. */
export function FormSubmit(props: FormSubmitProps): ReactElement {
  const { state, buttonProps, statusProps } = useFormSubmit(props);
  const labels = [props.children, props.pendingLabel, props.successLabel, props.errorLabel];

  return (
    <>
      <Button {...buttonProps}>
        {/* All labels share one cell, so the button is as wide in each state. */}
        <span
          data-slot="form-submit-labels"
          className="grid place-items-center *:col-[1] *:row-[1]"
        >
          <span
            data-slot="form-submit-content"
            // An icon takes its room from this padding and the button's own.
            className={cn("flex items-center gap-2", state === "idle" ? "px-1.5" : "-mx-1.5")}
          >
            {state === "pending" && <SpinnerIcon data-slot="form-submit-icon" />}
            {state === "success" && (
              <LineIcon data-slot="form-submit-icon" path="m3 8.5 3.5 3.5L13 4" />
            )}
            {state === "error" && <AlertIcon data-slot="form-submit-icon" />}
            <span
              data-slot="form-submit-label"
              className="contents [&>svg]:size-4 [&>svg]:shrink-0"
            >
              {buttonProps.children}
            </span>
          </span>
          {labels.map((label, index) =>
            label && label !== buttonProps.children ? <Spacer key={index} label={label} /> : null,
          )}
        </span>
      </Button>
      <span {...statusProps} />
    </>
  );
}

/** Takes the room of a label. Plain text is drawn by CSS, so that tests do not find it early. */
function Spacer({ label }: { label: ReactNode }): ReactElement {
  const isText = typeof label === "string";
  return (
    <span
      data-slot="form-submit-spacer"
      data-text={isText ? label : undefined}
      aria-hidden
      className="invisible flex gap-2 px-1.5 data-text:before:content-[attr(data-text)] [&>svg]:size-4"
    >
      {isText ? null : label}
    </span>
  );
}
