"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type ComponentProps,
  type DragEvent,
  type ReactElement,
} from "react";
import { cn } from "../cn";
import type { RichFieldStrings } from "../../core/strings/rich-field";
import { resetStyles } from "./control-styles";
import { LineIcon } from "./line-icon";
import { Notice } from "./notice";

export interface FileInputProps extends Omit<
  ComponentProps<"input">,
  "value" | "onChange" | "type"
> {
  /** What the native input holds, and so what a form posts. */
  files: readonly File[];
  /** Gets the files that were chosen or dropped. */
  onAdd: (files: File[]) => void;
  /** Shows the browser's own button and file name, which need no scripts. */
  isPlain?: boolean;
  strings: RichFieldStrings;
}

const plainStyles = [
  "max-w-full text-sm text-muted-foreground outline-none disabled:opacity-50",
  "file:me-3 file:h-8 file:rounded-md file:border file:border-input file:bg-background file:px-3",
  "file:[font-family:inherit] file:text-sm file:font-medium file:text-foreground",
];

function hold(input: HTMLInputElement, files: readonly File[]): void {
  const held = input.files!;
  if (held.length === files.length && files.every((file, index) => file === held[index])) return;
  // For apps' tests: jsdom has no DataTransfer, and user-event locks `files` until it is emptied.
  if (typeof DataTransfer === "undefined") return;
  input.value = "";
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
}

/** A drop zone: a native file input stretched over a prompt. */
export function FileInput(props: FileInputProps): ReactElement {
  const { files, onAdd, isPlain, strings, className, readOnly, ref, ...input } = props;
  const element = useRef<HTMLInputElement>(null);
  const [isOver, setOver] = useState(false);
  const [notice, setNotice] = useState("");
  useImperativeHandle(ref, () => element.current!, []);
  useLayoutEffect(() => {
    if (!isPlain) hold(element.current!, files);
  });

  function onDragOver(event: DragEvent): void {
    // Also when refusing, or the browser would leave the page to show the file.
    event.preventDefault();
    const isWelcome = !readOnly && event.dataTransfer.types.includes("Files");
    const isEnabled = !element.current!.matches(":disabled");
    event.dataTransfer.dropEffect = isWelcome && isEnabled ? "copy" : "none";
    setOver(isWelcome && isEnabled);
  }

  function onDrop(event: DragEvent): void {
    setOver(false);
    if (event.defaultPrevented) return;
    event.preventDefault();
    if (readOnly || element.current!.matches(":disabled")) return;
    const items = [...event.dataTransfer.items].filter(({ kind }) => kind === "file");
    const dropped = items.flatMap((item) =>
      item.webkitGetAsEntry()?.isDirectory ? [] : (item.getAsFile() ?? []),
    );
    const isTooMany = !input.multiple && dropped.length > 1;
    setNotice(
      dropped.length < items.length ? strings.noFolders : isTooMany ? strings.oneFileOnly : "",
    );
    if (dropped.length) onAdd(isTooMany ? dropped.slice(0, 1) : dropped);
  }

  return (
    <>
      <div
        data-slot="file-input"
        data-over={isOver ? "" : undefined}
        onDragOver={onDragOver}
        onDragLeave={() => setOver(false)}
        onDrop={onDrop}
        className={cn(
          "relative box-border flex min-h-20 min-w-0 flex-col items-center justify-center gap-1.5 p-3",
          "rounded-md border border-dashed border-input bg-background text-center text-sm text-muted-foreground",
          "-outline-offset-1 outline-ring has-focus-visible:outline-2",
          "has-aria-invalid:border-destructive has-aria-invalid:outline-destructive",
          "has-disabled:border-input/50 data-over:bg-accent data-over:outline-2",
          "forced-colors:has-disabled:opacity-50",
          readOnly ? "bg-muted" : "has-enabled:hover:bg-muted",
          className,
        )}
      >
        <input
          data-slot="file-control"
          aria-disabled={readOnly || undefined}
          {...input}
          ref={element}
          type="file"
          // Without scripts, nothing else keeps a file input from being used.
          disabled={input.disabled || (isPlain && readOnly)}
          className={cn(
            resetStyles,
            "peer cursor-pointer disabled:cursor-not-allowed aria-disabled:cursor-default",
            isPlain ? plainStyles : "absolute inset-0 z-1 size-full text-[length:0] opacity-0",
          )}
          onClick={(event) => (readOnly ? event.preventDefault() : input.onClick?.(event))}
          onChange={(event) => {
            const chosen = [...event.target.files!];
            // Chromium empties the input when its picker is cancelled.
            hold(event.target, files);
            setNotice("");
            if (chosen.length && !readOnly) onAdd(chosen);
          }}
        />
        {!isPlain && (
          <span
            data-slot="file-prompt"
            aria-hidden
            className="grid justify-items-center gap-1.5 text-foreground peer-disabled:text-muted-foreground peer-aria-disabled:text-muted-foreground"
          >
            <LineIcon
              path="M8 10V2.5M5 5.5l3-3 3 3M2.5 10.5v3h11v-3"
              className="size-5 text-muted-foreground"
            />
            {input.placeholder ?? (input.multiple ? strings.chooseFiles : strings.chooseFile)}
          </span>
        )}
      </div>
      <Notice>{notice}</Notice>
    </>
  );
}
