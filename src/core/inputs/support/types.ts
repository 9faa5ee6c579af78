import type { ComponentProps } from "react";
import type { ControllerRenderProps } from "react-hook-form";
import type { NativeProps } from "../field-props";

/** The `field` that `FormField` gives to `render`. */
export interface InputField extends Omit<ControllerRenderProps, "value"> {
  value: unknown;
}

/** What every input hook takes: the field, and the props that the caller wants on the input. */
export interface InputOptions extends Omit<
  ComponentProps<"input">,
  "name" | "value" | "defaultValue" | "disabled" | "type" | "onChange" | "children"
> {
  /** The `field` that `FormField` gives to `render`. */
  field: InputField;
  /** The form's `control`, where the nearest provider may be another form's. */
  control?: object;
}

/** Props for an `<input>`. */
export type InputElementProps = NativeProps<"input">;

/** Props for a `<button>`. Its name is among them. */
export type ButtonElementProps = Pick<
  ComponentProps<"button">,
  | "ref"
  | "type"
  | "disabled"
  | "tabIndex"
  | "aria-label"
  | "aria-haspopup"
  | "aria-expanded"
  | "aria-pressed"
  | "aria-disabled"
  | "onClick"
  | "onBlur"
  | "onKeyDown"
  | "onMouseDown"
  | `onPointer${"Down" | "Up" | "Leave" | "Cancel"}`
>;

/** Props for an `<input>` that posts what the visible one cannot. */
export interface HiddenInputProps {
  type: "hidden";
  name: string;
  value: string;
  disabled?: boolean;
}
