"use client";

import { useFormError, type FormErrorProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { alertStyles } from "../controls/control-styles";
import { AlertIcon } from "../controls/line-icon";

/** Shows the errors of the form as a whole, and those of any field that cannot be seen. */
export function FormError({ className, children, ...props }: FormErrorProps): ReactElement {
  const { messages, errorProps, textKey } = useFormError(props);
  const text = messages.join("\n") || children;

  // It stays mounted while empty, because screen readers only announce a region that they know.
  return (
    <p
      data-slot="form-error"
      {...errorProps}
      className={cn(
        alertStyles,
        "whitespace-pre-line empty:fixed empty:border-0 empty:p-0",
        className,
      )}
    >
      {text ? (
        <>
          <AlertIcon className="mt-0.5 text-destructive" />
          <span key={textKey}>{text}</span>
        </>
      ) : null}
    </p>
  );
}
