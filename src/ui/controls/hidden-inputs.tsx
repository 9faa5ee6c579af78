import type { ComponentProps, ReactNode } from "react";

/** Draws the `hiddenInputs` of a hook. */
export function HiddenInputs({ inputs }: { inputs: ComponentProps<"input">[] }): ReactNode {
  return inputs.map((props, index) => <input key={index} {...props} />);
}
