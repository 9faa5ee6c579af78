import type { ComponentType } from "react";
import type { Control, ControllerProps } from "react-hook-form";

export interface Focusable {
  focus?: () => void;
  select?: () => void;
  setCustomValidity?: (message: string) => void;
  reportValidity?: () => boolean;
}

export interface MountedField {
  name: string;
  /** A fieldset or a list, which has an error of its own and leaves its values to its fields. */
  isGroup?: boolean;
  /** The child of FormControl. */
  element?: HTMLElement | null;
  /** What the app gave to `field.ref`. It may be a component's handle and no element. */
  own?: Focusable | null;
}

/** What the fields of one form share. Nothing here causes a render. */
export interface ChainState {
  control: Control;
  fields: Set<MountedField>;
  /** Takes over from `Controller` in a form that has a faster way. */
  Field?: ComponentType<ControllerProps>;
  /** From the start of a submit until focus has settled. */
  submitting?: boolean;
  /** Whether React Hook Form has asked for focus during this submit. */
  focusing?: boolean;
  /** While set, only the field of this name announces its error. */
  speaker?: string;
}

const states = new WeakMap<Control, ChainState>();

export function chainOf(control: Control): ChainState {
  if (!states.has(control)) states.set(control, { control, fields: new Set() });
  return states.get(control)!;
}
