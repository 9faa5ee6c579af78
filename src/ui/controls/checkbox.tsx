"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ChangeEvent,
  type ComponentProps,
  type ReactElement,
} from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, invalidStyles, resetStyles } from "./control-styles";

export interface CheckboxProps extends Omit<
  ComponentProps<"input">,
  "type" | "checked" | "value" | "children"
> {
  /** Whether it is ticked. `"indeterminate"` draws a dash and posts nothing. */
  checked?: boolean | "indeterminate" | null;
  /** The text to post when ticked. A boolean stands for `checked`, so that `{...field}` works. */
  value?: string | number | boolean | null;
  /** Called with the new state after `onChange`, unless that prevented the default. */
  onCheckedChange?: (checked: boolean) => void;
}

/** The state that the caller holds, or `undefined` when the browser holds it. */
function heldState(props: CheckboxProps): boolean | "indeterminate" | undefined {
  if (props.checked != null) return props.checked;
  if (typeof props.value === "boolean") return props.value;
  // A field with no default passes an empty state along with a handler. That means unticked.
  const isEmpty = "checked" in props || ("value" in props && props.value == null);
  const listens = props.onChange !== undefined || props.onCheckedChange !== undefined;
  return isEmpty && listens && props.defaultChecked === undefined ? false : undefined;
}

/** A styled native checkbox. It takes `{...field}`, or `checked` with `onCheckedChange`. */
export function Checkbox(props: CheckboxProps): ReactElement {
  const { ref, className, checked, value, onChange, onCheckedChange, ...rest } = props;
  const state = heldState(props);
  const input = useRef<HTMLInputElement>(null);
  useImperativeHandle(ref, () => input.current as HTMLInputElement, []);

  // HTML has no attribute for this.
  useLayoutEffect(() => {
    if (input.current && state !== undefined) {
      input.current.indeterminate = state === "indeterminate";
    }
  }, [state]);

  function handleChange(event: ChangeEvent<HTMLInputElement>): void {
    const box = event.currentTarget;
    // A click clears the dash, and React puts back only `checked` if the caller keeps its state.
    if (state === "indeterminate") box.indeterminate = true;
    if (props.readOnly) {
      // Browsers ignore `readonly` on a checkbox.
      box.checked = !box.checked;
      return;
    }
    onChange?.(event);
    if (!event.defaultPrevented) onCheckedChange?.(box.checked);
  }

  return (
    <input
      data-slot="checkbox"
      aria-readonly={props.readOnly || undefined}
      className={cn(
        resetStyles,
        "peer inline-grid size-4 shrink-0 cursor-pointer appearance-none place-content-center p-0",
        // Capped, or a round theme would make it look like a radio.
        "rounded-[min(0.25rem,var(--radius,1rem))] border border-input bg-background align-middle text-primary-foreground",
        "checked:border-primary checked:bg-primary",
        "indeterminate:border-primary indeterminate:bg-primary",
        "before:invisible before:size-2.5 before:bg-current checked:before:visible",
        "before:[clip-path:polygon(0_56%,14%_42%,37%_65%,86%_10%,100%_23%,38%_93%)]",
        "indeterminate:before:visible indeterminate:before:[clip-path:inset(40%_5%)]",
        "aria-readonly:cursor-default aria-readonly:opacity-70",
        // The browser's own checkbox follows the person's colours.
        "forced-colors:appearance-auto forced-colors:before:hidden",
        focusStyles,
        invalidStyles,
        disabledStyles,
        className,
      )}
      {...rest}
      {...(typeof value === "string" || typeof value === "number" ? { value } : undefined)}
      ref={input}
      type="checkbox"
      checked={state === undefined ? undefined : state === true}
      onChange={handleChange}
    />
  );
}
