"use client";

import { useFormCheck, type FormCheckProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button } from "../controls/button";

/** Runs an asynchronous check on the surrounding field and shows its progress. A submit waits for it. */
export function FormCheck<Value = string>({
  className,
  ...props
}: FormCheckProps<Value>): ReactElement {
  const { checkProps, statusProps, retryProps } = useFormCheck(props);
  return (
    <div
      {...checkProps}
      className={cn("text-sm text-muted-foreground data-[state=idle]:fixed", className)}
    >
      <span {...statusProps} />
      {retryProps && <Button variant="outline" size="sm" {...retryProps} />}
    </div>
  );
}
