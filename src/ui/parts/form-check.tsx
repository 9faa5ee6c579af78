"use client";

import { useFormCheck, type FormCheckProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button } from "../controls/button";
import { SpinnerIcon } from "../controls/line-icon";

/** Runs an asynchronous check on the surrounding field and shows its progress. A submit waits for it. */
export function FormCheck<Value = string>({
  className,
  ...props
}: FormCheckProps<Value>): ReactElement {
  const { state, checkProps, statusProps, retryProps } = useFormCheck(props);
  return (
    <div
      data-slot="form-check"
      {...checkProps}
      className={cn(
        "flex flex-wrap items-center gap-x-2 gap-y-1 text-[length:var(--formstead-text,0.875rem)]/5 data-[state=idle]:fixed",
        className,
      )}
    >
      {state === "pending" && <SpinnerIcon />}
      <span {...statusProps} />
      {retryProps && <Button variant="outline" size="sm" {...retryProps} />}
    </div>
  );
}
