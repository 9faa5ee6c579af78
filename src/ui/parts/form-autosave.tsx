"use client";

import { useFormAutosave, type FormAutosaveProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button } from "../controls/button";
import { AlertIcon, LineIcon, SpinnerIcon } from "../controls/line-icon";

/** Saves valid values after a pause, through the form's `onSubmit` or `action`, and says how that went. */
export function FormAutosave({ className, ...props }: FormAutosaveProps): ReactElement {
  const { status, autosaveProps, messageProps, retryProps } = useFormAutosave(props);
  return (
    // It keeps a line's height while it is empty, so that a save does not move the page.
    <div
      data-slot="form-autosave"
      {...autosaveProps}
      className={cn(
        "flex min-h-5 items-center gap-2 text-sm",
        status === "failed" ? "text-destructive" : "text-muted-foreground",
        className,
      )}
    >
      {status === "saving" && <SpinnerIcon />}
      {status === "saved" && <LineIcon path="m3 8.5 3.5 3.5L13 4" />}
      {(status === "failed" || status === "invalid") && <AlertIcon />}
      <span data-slot="form-autosave-message" {...messageProps} className="min-w-0 wrap-anywhere" />
      {retryProps && <Button variant="outline" size="sm" {...retryProps} />}
    </div>
  );
}
