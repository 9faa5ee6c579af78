"use client";

import {
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  type ChangeEvent,
  type ComponentProps,
} from "react";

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

/** The props for a native checkbox that can also be indeterminate or read-only. */
export function useCheckbox(props: CheckboxProps): ComponentProps<"input"> {
  const { ref, value, onChange, onCheckedChange, ...rest } = props;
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

  return {
    "aria-readonly": props.readOnly || undefined,
    ...rest,
    ...((typeof value === "string" || typeof value === "number") && { value }),
    ref: input,
    type: "checkbox",
    checked: state === undefined ? undefined : state === true,
    onChange: handleChange,
  };
}
