"use client";

import { useFormDraft, type FormDraftProps } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { Button } from "../controls/button";

/** Keeps what is typed across a reload or a closed tab, and says so when it brings it back. */
export function FormDraft({ className, ...props }: FormDraftProps): ReactElement {
  const { status, draftProps, messageProps, restoreProps, discardProps } = useFormDraft(props);
  return (
    <div
      data-slot="form-draft"
      {...draftProps}
      className={cn(
        // While empty it stays on the page, to be announced, but takes no room.
        status === "none"
          ? "fixed"
          : "flex flex-wrap items-center gap-x-4 gap-y-2 rounded-lg border border-solid border-border bg-muted px-3.5 py-2.5 text-foreground",
        className,
      )}
    >
      <p
        data-slot="form-draft-message"
        {...messageProps}
        className="m-0 min-w-0 grow basis-48 text-sm wrap-anywhere"
      />
      {discardProps && (
        <div data-slot="form-draft-buttons" className="flex flex-wrap gap-2">
          {restoreProps && <Button size="sm" {...restoreProps} />}
          <Button variant="outline" size="sm" {...discardProps} />
        </div>
      )}
    </div>
  );
}
