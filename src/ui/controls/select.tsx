"use client";

import { cva } from "class-variance-authority";
import { readOnlyHandlers } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

const boxStyles = [
  textBoxStyles,
  cva(
    "block has-[option[value='']:checked]:text-muted-foreground aria-readonly:bg-muted aria-readonly:shadow-none [&_optgroup]:text-muted-foreground [&_option:enabled]:text-foreground",
  )(),
  // The shadcn CLI drops the quotes above when it adds a class prefix, so SelectField marks its own.
  cva("has-[option[data-placeholder]:checked]:text-muted-foreground")(),
].join(" ");

const listBoxStyles = [boxStyles, cva("py-2")()].join(" ");

const dropDownStyles = [
  boxStyles,
  cva(
    "h-[var(--formstead-control-height,2.25rem)] appearance-none truncate py-0 pe-9 forced-colors:appearance-auto forced-colors:pe-3",
  )(),
  // The arrow is two strokes in the text's colour, so it needs no element and no image.
  cva(
    "[background-image:linear-gradient(45deg,#0000_38%,currentColor_44%_56%,#0000_62%),linear-gradient(-45deg,#0000_38%,currentColor_44%_56%,#0000_62%)] bg-size-[6px_6px] [background-position:right_17px_center,right_12px_center] bg-no-repeat rtl:[background-position:12px_center,17px_center]",
  )(),
  // Where a browser lets a page style the list, we do. Phones keep their own picker.
  cva(
    "not-forced-colors:not-pointer-coarse:supports-[appearance:base-select]:flex not-forced-colors:not-pointer-coarse:supports-[appearance:base-select]:[appearance:base-select] items-center [&::picker-icon]:hidden",
  )(),
  // The list.
  cva(
    "[&::picker(select)]:my-1 [&::picker(select)]:max-h-72 [&::picker(select)]:[appearance:base-select] [&::picker(select)]:rounded-md [&::picker(select)]:border [&::picker(select)]:border-border [&::picker(select)]:bg-popover [&::picker(select)]:p-1 [&::picker(select)]:text-popover-foreground [&::picker(select)]:shadow-md",
  )(),
  // Its options and headings.
  cva(
    "[&_optgroup]:mt-1 [&_optgroup]:font-medium [&_option]:min-h-8 [&_option]:rounded-sm [&_option]:px-2 [&_option]:font-normal [&_option]:whitespace-normal [&_option]:-outline-offset-2 [&_option]:outline-ring [&_option::checkmark]:order-1 [&_option::checkmark]:ms-auto [&_option:disabled]:text-muted-foreground [&_option:enabled:is(:hover,:focus)]:bg-accent [&_option:focus-visible]:outline-2",
  )(),
].join(" ");

export interface SelectProps extends ComponentProps<"select"> {
  /** Keeps the choice as it is. The select can still take focus, and is still posted. */
  readOnly?: boolean;
}

/** A styled native `<select>`. An option whose value is `""` is drawn as a placeholder. */
export function Select({ readOnly, className, ...props }: SelectProps): ReactElement {
  const isListBox = props.multiple || (props.size ?? 1) > 1;
  const styles = isListBox ? listBoxStyles : dropDownStyles;
  return (
    <select
      data-slot="select"
      aria-readonly={readOnly || undefined}
      className={cn(styles, className)}
      {...props}
      {...readOnlyHandlers({ ...props, readOnly })}
    />
  );
}
