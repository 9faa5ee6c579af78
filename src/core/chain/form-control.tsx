"use client";

import { Slot } from "@radix-ui/react-slot";
import { useLayoutEffect, type ComponentProps, type ReactElement } from "react";
import type { MountedField } from "./chain-state";
import { useItem, useLink } from "./context";

export type FormControlProps = ComponentProps<typeof Slot>;

/** Each choice of a group may have a FormControl too; the outermost stands for the field. */
function claim(field: MountedField, element: HTMLElement): void {
  if (!field.element?.isConnected || element.contains(field.element)) field.element = element;
}

/** Gives its one child the id and aria links of the item, and makes it the target of focus. */
export function FormControl(props: FormControlProps): ReactElement {
  const item = useItem("FormControl");
  const child = props.children as Partial<ReactElement<Record<string, unknown>>> | undefined;
  if (!child?.props) throw new Error("FormControl needs a single element child.");
  const own: Record<string, unknown> = { ...props, ...child.props };
  const id = (own.id as string | undefined) ?? `${item.id}-form-item`;
  const isGroup = item.reported[id] === "group";
  useLink(item, id, "control");

  // `for` is enough for an input. Anything else may be a group, which the server cannot know.
  const isInput = own.name === item.name && !own.role && !isGroup;
  const aria = {
    "aria-labelledby": isInput || own["aria-label"] ? undefined : item.idsOf("label"),
    "aria-describedby":
      [props["aria-describedby"], item.idsOf("description")].join(" ").trim() || undefined,
    "aria-invalid": item.fieldState.invalid,
  };

  useLayoutEffect(() => {
    // By id and not by ref: many controls give their ref to a wrapper, or take none.
    const element = document.getElementById(id);
    if (!element) return;
    claim(item.mounted, element);
    if ("labels" in element) return;
    if (!isGroup) item.report(id, "group");
    // Radix's Slider takes its props on a root that has no role; the thumb is the control.
    for (const thumb of element.querySelectorAll("[role=slider]")) {
      for (const name in aria) {
        const value = element.getAttribute(name);
        if (value) thumb.setAttribute(name, value);
        else thumb.removeAttribute(name);
      }
    }
  });

  return (
    <Slot
      data-slot="form-control"
      {...item.state}
      {...item.controlProps?.(own)}
      {...aria}
      {...props}
      aria-describedby={aria["aria-describedby"]}
      id={id}
    />
  );
}
