"use client";

import type { ReactElement, ReactNode } from "react";
import type { Engine } from "../form/engine";
import {
  FallbackContext,
  useFormError,
  useUnseenErrors,
  type FormErrorProps,
} from "./use-form-error";

/** Shows the errors of the form as a whole, and those of any field that cannot be seen. */
export function FormError({ children, ...props }: FormErrorProps): ReactElement {
  const { messages, errorProps, textKey } = useFormError(props);
  const lines = messages.map((message) => (
    <span key={`${textKey} ${message}`} style={{ display: "block" }}>
      {message}
    </span>
  ));
  return <p {...errorProps}>{lines.length ? lines : children}</p>;
}

/** FormRoot's last resort, so that no error is invisible in a form with no part to show it. */
export function ErrorFallback({
  engine,
  children,
}: {
  engine: Engine;
  children: ReactNode;
}): ReactNode {
  const { errors } = useUnseenErrors(engine, true);
  return errors.length > 0 && <FallbackContext value>{children}</FallbackContext>;
}
