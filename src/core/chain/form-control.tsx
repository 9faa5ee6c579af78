"use client";

import { forwardRef, type HTMLAttributes, type RefAttributes } from "react";
import { useScope } from "./context";
import { describingIds, firstShown, idFor, linkWithId } from "./links";
import { outerLinksOf, useControlLink } from "./use-control-link";
import { refOf, singleChild, useSlot } from "./use-slot";
import { markFormParts } from "./written-parts";

// Declared here, because an app need not have Node's types. Bundlers fill it in.
declare const process: { env: { NODE_ENV?: string } };

export type FormControlProps = HTMLAttributes<HTMLElement> & RefAttributes<HTMLElement>;

/** Gives its one child the id and aria links of the item, and makes it the target of focus. */
export const FormControl = forwardRef<HTMLElement, FormControlProps>(
  function FormControl(props, ref) {
    const scope = useScope();
    const { field, links } = scope;
    const child = singleChild(props.children);
    const own: Record<string, unknown> = { ...props, ...child?.props };
    const ownId = (child?.props.id as string | undefined) ?? props.id;
    const id = child && (ownId ?? (links && idFor(links, "control", child)));
    const hasName = !!field && own.name === field.name;
    useControlLink(scope, id, child?.type, hasName && !refOf(child));

    const outer = outerLinksOf(scope);
    const labelled = [links, outer].find(
      (item) => firstShown(item, "label") && firstShown(item, "control")?.id === id,
    );
    // `for` is enough for an input. Anything else may be a group, which the server cannot know.
    const isInput = hasName && !own.role && !linkWithId(links?.all, id)?.isGroup;
    const describedBy = [child?.props["aria-describedby"], props["aria-describedby"]]
      .concat(describingIds(links), describingIds(outer))
      .filter(Boolean)
      .join(" ");
    const wiring = {
      "data-slot": "form-control",
      ...field?.state,
      ...field?.extras?.controlProps?.(own),
      "aria-labelledby":
        isInput || own["aria-label"] ? undefined : firstShown(labelled, "label")?.id,
      "aria-invalid": !!field?.fieldState.invalid,
      ...props,
    };
    const control = useSlot(child, wiring, ref, {
      id,
      "aria-describedby": describedBy || undefined,
    });

    if (process.env.NODE_ENV !== "production" && !child && props.children) {
      console.warn("FormControl can only link a single element. Give it just the control.");
    }
    return control ?? <>{props.children}</>;
  },
);

markFormParts({ control: FormControl });
