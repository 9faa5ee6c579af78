import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

export type TextareaProps = ComponentProps<"textarea">;

/** A styled native `<textarea>`. It grows with its text, unless `rows` sets its height. */
export function Textarea({ className, ...props }: TextareaProps): ReactElement {
  return (
    <textarea
      data-slot="textarea"
      className={cn(
        textBoxStyles,
        "block resize-y py-2",
        props.rows === undefined && "field-sizing-content min-h-20",
        className,
      )}
      {...props}
    />
  );
}
