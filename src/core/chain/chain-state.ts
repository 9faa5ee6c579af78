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
  /** The element that names the field. */
  label?: () => HTMLElement | null;
  /** The element that shows its errors, while it has any. */
  message?: () => HTMLElement | null;
  /** Gives React Hook Form something to focus for this field. */
  offerFocus?: () => void;
}

/** The fields of one form that are on the page. Several may share a name. */
export class MountedFields {
  private readonly byName = new Map<string, MountedField[]>();

  add(field: MountedField): void {
    this.byName.set(field.name, this.named(field.name).concat(field));
  }

  /** A field's name must be the one that it was added with. */
  delete(field: MountedField): void {
    const others = this.named(field.name).filter((other) => other !== field);
    if (others.length > 0) this.byName.set(field.name, others);
    else this.byName.delete(field.name);
  }

  named(name: string): readonly MountedField[] {
    return this.byName.get(name) ?? [];
  }

  [Symbol.iterator](): IterableIterator<MountedField> {
    return Array.from(this.byName.values()).flat().values();
  }
}

/** What the fields of one form share. Nothing here causes a render. */
export interface ChainState {
  control: Control;
  fields: MountedFields;
  /** Takes over from `Controller` in a form that has a faster way. */
  Field?: ComponentType<ControllerProps>;
  /** Set by whatever takes over focus and announcements after a submit. */
  isManaged?: boolean;
  /** From the start of a submit until its end. */
  submitting?: boolean;
  /** Whether React Hook Form has asked for focus during this submit. */
  focusing?: boolean;
  /** While set, only the field of this name announces its error. With "", none does. */
  speaker?: string;
}

const states = new WeakMap<Control, ChainState>();

export function chainOf(control: Control): ChainState {
  if (!states.has(control)) states.set(control, { control, fields: new MountedFields() });
  return states.get(control)!;
}
