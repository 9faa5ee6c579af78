"use client";

import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

export interface SelectProps extends ComponentProps<"select"> {
  /** Keeps the choice as it is. The select can still take focus, and is still posted. */
  readOnly?: boolean;
}

// Two strokes in the text's colour, so that the select stays one element and needs no image.
const chevronStyles = [
  "appearance-none bg-size-[6px_6px] bg-no-repeat pe-9",
  "[background-image:linear-gradient(45deg,#0000_38%,currentColor_44%_56%,#0000_62%),linear-gradient(-45deg,#0000_38%,currentColor_44%_56%,#0000_62%)]",
  "[background-position:right_17px_center,right_12px_center]",
  "rtl:[background-position:12px_center,17px_center]",
  "forced-colors:appearance-auto forced-colors:pe-3",
];

/** A styled native `<select>`. An option whose value is `""` is drawn as a placeholder. */
export function Select({ readOnly, className, ...props }: SelectProps): ReactElement {
  const isList = props.multiple || props.size! > 1;
  return (
    <select
      data-slot="select"
      aria-readonly={readOnly || undefined}
      className={cn(
        textBoxStyles,
        "block",
        isList ? "py-2" : ["h-9 truncate py-0", chevronStyles],
        "has-[option[value='']:checked]:text-muted-foreground",
        "[&_optgroup]:text-foreground [&_option:enabled]:text-foreground",
        "aria-readonly:bg-muted aria-readonly:shadow-none",
        className,
      )}
      {...props}
      // HTML has no read-only select, so whatever would open or change it is stopped.
      onMouseDown={(event) => {
        props.onMouseDown?.(event);
        if (!readOnly) return;
        event.preventDefault();
        event.currentTarget.focus();
      }}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        const isChoosing = /^(.|Arrow.*|Page.*|Home|End|Enter|F4)$/u.test(event.key);
        if (readOnly && isChoosing && !event.ctrlKey && !event.metaKey) event.preventDefault();
      }}
      onChange={(event) => readOnly || props.onChange?.(event)}
    />
  );
}
