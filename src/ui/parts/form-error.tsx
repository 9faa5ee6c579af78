"use client";

import { useFormError, type FormErrorProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";

/** Shows the errors of the form as a whole, and those of any field that cannot be seen. */
export function FormError({ className, children, ...props }: FormErrorProps): ReactElement {
  const { messages, errorProps, textKey } = useFormError(props);
  return (
    <p
      {...errorProps}
      className={cn(
        "m-0 rounded-md border border-destructive px-3 py-2 text-sm whitespace-pre-line text-destructive empty:fixed empty:border-0 empty:p-0",
        className,
      )}
    >
      {messages.length > 0 ? <span key={textKey}>{messages.join("\n")}</span> : children}
    </p>
  );
}
