"use client";

import { createContext, useContext, type Context } from "react";

/** Where a field's label goes. A hidden label still names its control. */
export type LabelPosition = "top" | "side" | "hidden";

/** How large controls and their texts are. */
export type FormSize = "sm" | "default" | "lg";

/** How fields are laid out. What is left out is taken from the fieldset or form around them. */
export interface FormLayout {
  /** Puts labels above their controls, beside them where there is room, or out of sight. */
  labelPosition?: LabelPosition;
  /** The size of controls, buttons and their texts. */
  size?: FormSize;
}

export const LayoutContext: Context<FormLayout> = createContext<FormLayout>({});

/** The layout that applies here: what `own` sets, else what the nearest form or fieldset does. */
export function useFormLayout(own?: FormLayout): FormLayout {
  const outer = useContext(LayoutContext);
  return {
    labelPosition: own?.labelPosition ?? outer.labelPosition,
    size: own?.size ?? outer.size,
  };
}
