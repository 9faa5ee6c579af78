"use client";

import { useFileInput, type FileInputOptions } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { resetStyles, textBoxStyles } from "../../controls/control-styles";
import { LineIcon } from "../../controls/line-icon";
import { Announcement, Notice } from "../../controls/notice";
import { FileRow } from "./file-row";

/** A drop zone, which is a native file input stretched over a prompt, and the list of files. */
export function FileControl({ className, ...options }: FileInputOptions): ReactElement {
  const { inputProps, dropZoneProps, isDraggedOver, isPlain, prompt, files, notice, announcement } =
    useFileInput(options);
  const { readOnly } = options;
  const showsBrowserButton = isPlain && !readOnly;
  // A read-only field invites nothing. It is its list alone, with the focus ring around that.
  const isListOnly = readOnly && files.length > 0;

  return (
    <div data-slot="file-picker" className="relative grid min-w-0 gap-2">
      <div
        data-slot="file-input"
        data-over={isDraggedOver ? "" : undefined}
        {...dropZoneProps}
        className={cn(
          !isListOnly && textBoxStyles,
          "relative flex items-center rounded-md -outline-offset-1 outline-ring has-focus-visible:outline-2",
          "has-aria-invalid:border-destructive has-aria-invalid:outline-destructive",
          "has-disabled:border-input/50 forced-colors:has-disabled:opacity-50",
          readOnly
            ? "min-h-[var(--formstead-control-height,2.25rem)] bg-muted shadow-none"
            : "min-h-20 justify-center border-dashed p-3 text-center shadow-none has-enabled:hover:bg-muted data-over:bg-accent data-over:outline-2",
          isListOnly && "pointer-events-none absolute inset-0 bg-transparent",
          className,
        )}
      >
        <input
          data-slot="file-control"
          {...inputProps}
          className={cn(
            resetStyles,
            "peer cursor-pointer disabled:cursor-not-allowed aria-disabled:cursor-default",
            showsBrowserButton
              ? "max-w-full text-sm text-muted-foreground outline-none file:me-3 file:h-8 file:rounded-md file:border file:border-input file:bg-background file:px-3 file:[font-family:inherit] file:text-sm file:font-medium file:text-foreground disabled:opacity-50"
              : "absolute inset-0 z-1 size-full text-[length:0] opacity-0",
          )}
        />
        {!showsBrowserButton && !isListOnly && (
          <span
            data-slot="file-prompt"
            aria-hidden
            className="grid justify-items-center gap-1.5 peer-disabled:text-muted-foreground peer-aria-disabled:text-muted-foreground"
          >
            {!readOnly && (
              <LineIcon
                path="M8 10V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3"
                className="size-5 text-muted-foreground"
              />
            )}
            <span>{prompt}</span>
          </span>
        )}
      </div>
      <Notice>{notice}</Notice>
      {files.length > 0 && (
        <ul data-slot="file-list" className="m-0 grid min-w-0 list-none gap-2 p-0">
          {files.map((file) => (
            <FileRow key={file.key} file={file} />
          ))}
        </ul>
      )}
      <Announcement>{announcement}</Announcement>
    </div>
  );
}
