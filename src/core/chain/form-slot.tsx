"use client";

import { Children, forwardRef, type HTMLAttributes } from "react";
import { singleChild, useSlot } from "./use-slot";

/** Draws no element, and gives its props to its one child. It is how a part offers `asChild`. */
export const FormSlot = forwardRef<HTMLElement, HTMLAttributes<HTMLElement>>(
  function FormSlot(props, ref) {
    // This also resolves a child that a Server Component has sent lazily.
    const [first, second] = Children.toArray(props.children);
    return <>{useSlot(singleChild(second ? null : first), props, ref) ?? props.children}</>;
  },
);
