import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

export type InputProps = ComponentProps<"input">;

/** A styled native `<input>`, for text and every other type that draws a box. */
export function Input({ className, ...props }: InputProps): ReactElement {
  return (
    <input
      data-slot="input"
      className={cn(
        textBoxStyles,
        "block h-9 py-0",
        // An address reads left to right on any page.
        "[&:is([type=email],[type=url],[type=tel]):not(:placeholder-shown)]:[unicode-bidi:plaintext]",
        "file:me-3 file:h-full file:border-0 file:bg-transparent file:p-0",
        "file:[font-family:inherit] file:text-sm file:font-medium file:text-foreground",
        className,
      )}
      {...props}
    />
  );
}
