"use client";

import { cva } from "class-variance-authority";
import { useAutoGrow } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

const textareaStyles = [textBoxStyles, cva("block resize-y py-2")()].join(" ");
const growingStyles = [textareaStyles, cva("field-sizing-content min-h-20")()].join(" ");

export type TextareaProps = ComponentProps<"textarea">;

/** A styled native `<textarea>`. It grows with its text, unless `rows` sets its height. */
export function Textarea({ className, ...props }: TextareaProps): ReactElement {
  const ref = useAutoGrow(props);
  const styles = props.rows === undefined ? growingStyles : textareaStyles;
  return <textarea data-slot="textarea" className={cn(styles, className)} {...props} ref={ref} />;
}
