"use client";

import type { ComponentProps, FocusEvent, KeyboardEvent, MouseEvent, ReactElement } from "react";
import { cn } from "../cn";
import { resetStyles, textBoxStyles } from "./control-styles";
import { isComposing } from "./keys";
import { RemoveButton } from "./remove-button";

export interface Chip {
  label: string;
  /** Has no button and cannot be removed. */
  isFixed?: boolean;
  isInvalid?: boolean;
}

export interface ChipBoxProps extends ComponentProps<"div"> {
  chips: readonly Chip[];
  onRemove: (index: number) => void;
  /** Called when the focus comes from outside to a box that has chips. */
  onEnter: (labels: string[]) => void;
  /** Called when the focus goes to something else on the page. */
  onLeave: (event: FocusEvent) => void;
  /** Names a chip's button. */
  removeLabel: (label: string) => string;
  /** Said by a screen reader when it changes. */
  announcement: string;
  disabled?: boolean;
}

/** The look of the input inside a ChipBox, which draws the border for it. */
export const chipInputStyles: string = cn(
  resetStyles,
  "h-6.5 w-16 max-w-full min-w-0 grow border-0 bg-transparent px-2 py-0 text-ellipsis outline-none",
  // As narrow as its text, so that it starts a new line only when it needs one.
  "field-sizing-content supports-[field-sizing:content]:w-auto",
  "text-[length:inherit] text-inherit placeholder:text-muted-foreground placeholder:opacity-100",
  "disabled:cursor-not-allowed",
);

const inputIn = (box: Element): HTMLInputElement => box.querySelector("input")!;

/** A text box with chips before its input. It is one tab stop; arrow keys reach the chips. */
export function ChipBox(props: ChipBoxProps): ReactElement {
  const { chips, onRemove, onEnter, onLeave, removeLabel, announcement, ...rest } = props;
  const { disabled, className, children, ...box } = rest;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.defaultPrevented || isComposing(event) || event.shiftKey) return;
    const input = inputIn(event.currentTarget);
    const stops = [...event.currentTarget.querySelectorAll<HTMLElement>("li > button"), input];
    const at = stops.indexOf(event.target as HTMLElement);
    const isInInput = event.target === input;
    if (at < 0 || (isInInput && input.selectionEnd)) return;
    const arrows = ["ArrowLeft", "ArrowRight"];
    const [back, on] = getComputedStyle(input).direction === "rtl" ? arrows.reverse() : arrows;
    const next = event.key === back ? stops[at - 1] : event.key === on && stops[at + 1];

    if (next) next.focus();
    else if (isInInput) {
      // A key held down to empty the input stops there.
      if (event.key !== "Backspace" || input.value || event.repeat) return;
      stops[at - 1]?.click();
    } else if (event.key === "Backspace" || event.key === "Delete") {
      stops[at]!.click();
      (stops[event.key === "Delete" ? at + 1 : at - 1] ?? stops[at + 1]!).focus();
    } else {
      // Typing on a chip goes on in the input.
      if (/^\S$/u.test(event.key) && !event.ctrlKey && !event.metaKey) input.focus();
      return;
    }
    event.preventDefault();
  }

  function onMouseDown(event: MouseEvent<HTMLElement>): void {
    const input = inputIn(event.currentTarget);
    if (event.target === input) return;
    event.preventDefault();
    input.focus();
  }

  const seen = new Map<string, number>();
  return (
    // eslint-disable-next-line jsx-a11y/no-static-element-interactions -- events of the controls inside
    <div
      data-slot="chip-box"
      {...box}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
      onFocus={({ currentTarget, relatedTarget }) => {
        if (chips.length && !currentTarget.contains(relatedTarget))
          onEnter(chips.map(({ label }) => label));
      }}
      onBlur={(event) => {
        // The input is still the active element when it is the window that lost the focus.
        const next = event.relatedTarget ?? document.activeElement;
        if (!event.currentTarget.contains(next)) onLeave(event);
      }}
      className={cn(
        textBoxStyles,
        "relative flex min-h-9 cursor-text flex-wrap items-center gap-1 p-1",
        "-outline-offset-1 has-[input:focus-visible]:outline-2",
        "has-aria-invalid:border-destructive has-aria-invalid:outline-destructive",
        "has-[[readonly]]:bg-muted has-[[readonly]]:shadow-none",
        "has-[input:disabled]:cursor-not-allowed has-[input:disabled]:border-input/50",
        "has-[input:disabled]:text-muted-foreground forced-colors:has-[input:disabled]:opacity-50",
        className,
      )}
    >
      {chips.length > 0 && (
        <ul data-slot="chips" className="contents list-none">
          {chips.map(({ label, isFixed, isInvalid }, index) => (
            <li
              // A chip keeps its element, and so the focus, when one before it goes.
              key={`${seen.set(label, (seen.get(label) ?? 0) + 1).get(label)} ${label}`}
              data-slot="chip"
              data-invalid={isInvalid ? "" : undefined}
              className={cn(
                "box-border flex min-h-6.5 max-w-full cursor-default items-center rounded-sm ps-2",
                "border border-border bg-secondary text-sm",
                "data-invalid:border-dashed data-invalid:border-destructive data-invalid:text-destructive",
                isFixed && "pe-2",
              )}
            >
              <bdi data-slot="chip-label" className="min-w-0 wrap-anywhere">
                {label}
              </bdi>
              {!isFixed && (
                <RemoveButton
                  aria-label={removeLabel(label)}
                  tabIndex={-1}
                  disabled={disabled}
                  onClick={(event) => {
                    inputIn(event.currentTarget.closest("ul")!.parentElement!).focus();
                    onRemove(index);
                  }}
                />
              )}
            </li>
          ))}
        </ul>
      )}
      {children}
      <span data-slot="announcement" aria-live="polite" className="sr-only">
        {announcement}
      </span>
    </div>
  );
}
