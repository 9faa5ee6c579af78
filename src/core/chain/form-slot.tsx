"use client";

import { forwardRef, type HTMLAttributes } from "react";
import { singleChild, useSlot } from "./use-slot";

/** Draws no element, and gives its props to its one child. It is how a part offers `asChild`. */
export const FormSlot = forwardRef<HTMLElement, HTMLAttributes<HTMLElement>>(
  function FormSlot(props, ref) {
    return <>{useSlot(singleChild(props.children), props, ref) ?? props.children}</>;
  },
);
