import type { ChipBoxState } from "formstead/core";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { cn } from "../cn";
import { resetStyles, textBoxStyles } from "./control-styles";
import { Announcement } from "./notice";
import { RemoveButton } from "./remove-button";

export interface ChipBoxProps {
  state: ChipBoxState & { announcement: string };
  className?: string;
  /** The `ChipInput`, and whatever else stands in the box. */
  children: ReactNode;
}

/** A text box with chips before its input. */
export function ChipBox({ state, className, children }: ChipBoxProps): ReactElement {
  const { boxProps, chips, chipGroupProps, summaryProps, announcement } = state;

  return (
    <div
      data-slot="chip-box"
      {...boxProps}
      className={cn(
        textBoxStyles,
        "relative flex min-h-[var(--formstead-control-height,2.25rem)] cursor-text flex-wrap items-center gap-1",
        "px-1 py-[calc(var(--formstead-control-height,2.25rem)/2-0.875rem)]",
        "-outline-offset-1 has-[input:focus-visible]:outline-2",
        "has-aria-invalid:border-destructive has-aria-invalid:outline-destructive",
        "has-[[readonly]]:bg-muted has-[[readonly]]:shadow-none",
        "has-[input:disabled]:cursor-not-allowed has-[input:disabled]:border-input/50",
        "has-[input:disabled]:text-muted-foreground forced-colors:has-[input:disabled]:opacity-50",
        className,
      )}
    >
      {chips.length > 0 && (
        <div data-slot="chip-group" {...chipGroupProps} className="contents">
          <ul data-slot="chips" className="contents list-none">
            {chips.map(({ key, label, isInvalid, removeButtonProps }) => (
              <li
                key={key}
                data-slot="chip"
                data-invalid={isInvalid ? "" : undefined}
                className={cn(
                  "box-border flex min-h-6.5 max-w-full cursor-default items-center rounded-sm ps-2",
                  "border border-border bg-secondary text-[length:var(--formstead-text,0.875rem)]/5",
                  "data-invalid:border-dashed data-invalid:border-destructive data-invalid:text-destructive",
                  !removeButtonProps && "pe-2",
                )}
              >
                <bdi data-slot="chip-label" className="min-w-0 wrap-anywhere">
                  {label}
                </bdi>
                {removeButtonProps && <RemoveButton {...removeButtonProps} />}
              </li>
            ))}
          </ul>
        </div>
      )}
      {children}
      <span {...summaryProps} />
      <Announcement>{announcement}</Announcement>
    </div>
  );
}

type ChipInputProps = ComponentProps<"input"> & { "data-slot": string };

/** The input inside a ChipBox, which draws the border for it. */
export function ChipInput({ "data-slot": slot, ...props }: ChipInputProps): ReactElement {
  return (
    <input
      data-slot={slot}
      {...props}
      className={cn(
        resetStyles,
        "h-6.5 w-16 max-w-full min-w-0 grow border-0 bg-transparent px-2 py-0 text-ellipsis outline-none",
        // As narrow as its text, so that it starts a new line only when it needs one.
        "field-sizing-content supports-[field-sizing:content]:w-auto",
        "text-[length:inherit] text-inherit placeholder:text-muted-foreground placeholder:opacity-100",
        "disabled:cursor-not-allowed",
      )}
    />
  );
}
