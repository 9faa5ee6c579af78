import type { ChangeEvent, SyntheticEvent } from "react";
import type { ControllerRenderProps } from "react-hook-form";

type Handler<Event> = (event: Event) => void;

/** Runs the caller's handler, then ours unless that one prevented the default. */
export function after<Event extends SyntheticEvent>(
  theirs: Handler<Event> | undefined,
  ours: Handler<Event>,
): Handler<Event> {
  if (!theirs) return ours;
  return (event) => {
    theirs(event);
    if (!event.defaultPrevented) ours(event);
  };
}

interface OwnProps<Element, Value> {
  readOnly?: boolean;
  onChange?: Handler<ChangeEvent<Element>>;
  onBlur?: Handler<never>;
  onValueChange?: (value: Value) => void;
}

/** The caller's props for a native control, tied to the field. `read` gives the value of an edit. */
export function bindElement<
  Element extends HTMLElement,
  Value,
  Own extends OwnProps<Element, Value>,
>(
  field: ControllerRenderProps,
  { onValueChange, ...own }: Own & OwnProps<Element, Value>,
  read: (element: Element) => Value,
): Omit<Own, "onValueChange"> & { name: string; disabled?: boolean } {
  return {
    ...own,
    name: field.name,
    disabled: field.disabled,
    onBlur: after(own.onBlur, field.onBlur),
    onChange: after<ChangeEvent<Element>>(own.onChange, ({ currentTarget }) => {
      // Browsers ignore `readonly` on all but text boxes.
      if (own.readOnly) return;
      const value = read(currentTarget);
      field.onChange(value);
      onValueChange?.(value);
    }),
  };
}

/** Ids as an aria attribute wants them. */
export function joinIds(...ids: (string | false | undefined)[]): string | undefined {
  return ids.filter(Boolean).join(" ") || undefined;
}
