"use client";

import { Slot } from "@radix-ui/react-slot";
import {
  cloneElement,
  forwardRef,
  Fragment,
  isValidElement,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { useScope } from "./context";
import { isDevelopment, reactVersion } from "./environment";
import { describingIds, firstShown, idFor, linkWithId } from "./links";
import { outerLinksOf, useControlLink } from "./use-control-link";
import { markFormParts } from "./written-parts";

export type FormControlProps = ComponentProps<typeof Slot>;

type Child = ReactElement<Record<string, unknown>> & { ref?: unknown };

function asChild(children: ReactNode): Child | undefined {
  return isValidElement(children) && children.type !== Fragment ? (children as Child) : undefined;
}

/** Each version of React warns when a ref is read from where the other keeps it. */
function hasRef(child: Child): boolean {
  return !!(reactVersion < 19 ? child.ref : child.props.ref);
}

/** Gives its one child the id and aria links of the item, and makes it the target of focus. */
export const FormControl = forwardRef<HTMLElement, FormControlProps>(
  function FormControl(props, ref) {
    const scope = useScope();
    const { field, links } = scope;
    const child = asChild(props.children);
    const own: Record<string, unknown> = { ...props, ...child?.props };
    const ownId = (child?.props.id as string | undefined) ?? props.id;
    const id = child && (ownId ?? (links && idFor(links, "control", child)));
    const hasName = !!field && own.name === field.name;
    useControlLink(scope, id, child?.type, hasName && !!child && !hasRef(child));

    if (!child) {
      if (isDevelopment && props.children) {
        console.warn("FormControl can only link a single element. Give it just the control.");
      }
      return <>{props.children}</>;
    }

    const outer = outerLinksOf(scope);
    const labelled = [links, outer].find(
      (item) => firstShown(item, "label") && firstShown(item, "control")?.id === id,
    );
    // `for` is enough for an input. Anything else may be a group, which the server cannot know.
    const isInput = hasName && !own.role && !linkWithId(links?.all, id)?.isGroup;
    const describedBy = [child.props["aria-describedby"], props["aria-describedby"]]
      .concat(describingIds(links), describingIds(outer))
      .filter(Boolean)
      .join(" ");
    const linkProps = { id, "aria-describedby": describedBy || undefined };
    // Slot lets the child's own props win, also those that are undefined.
    const overridesLinks = "id" in child.props || "aria-describedby" in child.props;

    return (
      <Slot
        data-slot="form-control"
        {...field?.state}
        {...field?.extras?.controlProps?.(own)}
        aria-labelledby={
          isInput || own["aria-label"] ? undefined : firstShown(labelled, "label")?.id
        }
        aria-invalid={!!field?.fieldState.invalid}
        {...props}
        {...linkProps}
        ref={ref}
      >
        {overridesLinks ? cloneElement(child, linkProps) : child}
      </Slot>
    );
  },
);

markFormParts({ control: FormControl });
