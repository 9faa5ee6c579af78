import type { ComponentProps, ElementType, ReactNode, SyntheticEvent } from "react";
import type { ControllerProps, ControllerRenderProps, FieldValues } from "react-hook-form";
import type { ControlOf } from "../../core/fields/control-of";
import type { FieldNameOf } from "../../core/fields/field-name";

/** What every ready-made field takes. `Fit` is the type of value that it can hold. */
export interface FieldProps<Values extends FieldValues = FieldValues, Fit = unknown> {
  /** The form's `control`, which types `name`. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** The path of the value. */
  name: NoInfer<FieldNameOf<Values, Fit>>;
  /** Names the field. */
  label: ReactNode;
  /** A hint, read out with the field. */
  description?: ReactNode;
  /** Stops edits and takes the field out of the tab order. */
  disabled?: boolean;
  /** React Hook Form's own rules, for a form that has no schema or resolver. */
  rules?: ControllerProps["rules"];
  /** The first value, where the form's `defaultValues` has none. */
  defaultValue?: Fit | null;
  /** Drops the value when the field unmounts. */
  shouldUnregister?: boolean;
  /** Goes on the item: the box around label, control and texts. */
  className?: string;
  /** Goes on the control. */
  controlClassName?: string;
  /** Rendered last inside the item, such as a `FormCheck`. */
  children?: ReactNode;
}

/** The props of a field's element, less those that the field gives its own meaning or sets. */
export type ElementProps<Element extends ElementType, Taken extends string = never> = Omit<
  ComponentProps<Element>,
  keyof FieldProps | "value" | "checked" | "defaultChecked" | Taken
>;

const CONTROLLER_KEYS = [
  "control",
  "name",
  "disabled",
  "rules",
  "defaultValue",
  "shouldUnregister",
] as const;

type ControllerKey = (typeof CONTROLLER_KEYS)[number];

/** Parts a field's props into those for `FormField`, and the rest. */
export function splitProps<Props extends { name: string }>(
  props: Props,
): [controller: Omit<ControllerProps, "render">, rest: Omit<Props, ControllerKey>] {
  const controller: Record<string, unknown> = {};
  const rest: Record<string, unknown> = { ...props };
  for (const key of CONTROLLER_KEYS) {
    // Even an undefined `defaultValue` would make FormField take its slower path.
    if (rest[key] !== undefined) controller[key] = rest[key];
    delete rest[key];
  }
  return [controller, rest] as never;
}

type Handler<Event> = (event: Event) => void;

/** Runs the caller's handler, then ours unless that one prevented the default. */
export function after<Event extends SyntheticEvent>(
  theirs: Handler<Event> | undefined,
  ours: Handler<Event>,
): Handler<Event> {
  return (event) => {
    theirs?.(event);
    if (!event.defaultPrevented) ours(event);
  };
}

interface Handlers {
  onChange?: Handler<never>;
  onBlur?: Handler<never>;
}

/** The caller's props for a native control, tied to the field. `onChange` stores the value. */
export function bind<Own extends Handlers>(
  field: ControllerRenderProps,
  own: Own,
  onChange: Own["onChange"] = field.onChange,
): Own & { name: string; disabled?: boolean } {
  return {
    ...own,
    name: field.name,
    disabled: field.disabled,
    onChange: after(own.onChange, onChange!),
    onBlur: after(own.onBlur, field.onBlur),
  };
}
