"use client";

import type { ReactElement } from "react";
import { useFormCheck, type FormCheckProps } from "./use-form-check";

/** Runs an asynchronous check on the surrounding field and shows its progress. A submit waits for it. */
export function FormCheck<Value = string>(props: FormCheckProps<Value>): ReactElement {
  const { checkProps, statusProps, retryProps } = useFormCheck(props);
  return (
    <div {...checkProps}>
      <span {...statusProps} />
      {retryProps && <button {...retryProps} />}
    </div>
  );
}
