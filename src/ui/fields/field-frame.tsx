"use client";

import { cva } from "class-variance-authority";
import { FormItem, useFormLayout, type FrameProps } from "formstead/core";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import { cn } from "../cn";
import { FormControl, FormDescription, FormLabel, FormMessage } from "../form";

// A field's label is a sentence that may wrap and hold links, where FormLabel's own is a row.
const itemStyles = cva(
  "grid content-start gap-2 **:data-[slot=form-label]:block **:data-[slot=form-label]:leading-5 **:data-[slot=form-label]:select-auto **:data-[slot=form-label]:data-disabled:text-muted-foreground **:data-[slot=form-label]:opacity-100",
  {
    variants: {
      // Controls read these two variables.
      size: {
        sm: "[--formstead-control-height:2rem] [--formstead-text:0.8125rem] [&_:is(label,legend,p)]:text-[0.8125rem]/5",
        default: "[--formstead-control-height:2.25rem] [--formstead-text:0.875rem]",
        lg: "[--formstead-control-height:2.75rem] [--formstead-text:1rem] [&_:is(label,legend,p)]:text-base/5",
      },
      // With a side label the item is a container, so it stacks by its own width.
      layout: {
        top: null,
        hidden: "relative",
        side: "@container min-w-40 grid-cols-[auto_minmax(0,1fr)] *:col-span-full @md:*:col-[2]",
        toggle:
          "grid-cols-[auto_minmax(0,1fr)] gap-y-1 *:not-[input]:col-[2] [&>[type=checkbox]:not([role])]:mt-0.5 [&>label]:justify-self-start",
        "toggle-hidden": "relative gap-y-1",
        "toggle-side":
          "@container min-w-40 grid-cols-[auto_minmax(0,1fr)] gap-y-1 *:not-[input]:col-[2] @md:[&>input]:col-[2] [&>[type=checkbox]:not([role])]:mt-0.5 [&>label]:justify-self-start",
      },
    },
  },
);

const labelStyles = cva(null, {
  variants: {
    labelPosition: {
      top: null,
      hidden: "sr-only",
      side: "@md:col-[1]! @md:row-[1] @md:box-border @md:w-[calc(var(--formstead-label-width,10rem)-var(--formstead-label-inset,0px))] @md:self-start @md:pe-2 @md:wrap-anywhere",
    },
    // In line with the text in a box, or with the first option.
    beside: {
      box: "@md:pt-[calc(var(--formstead-control-height,2.25rem)/2-0.625rem)]",
      group:
        "@md:float-start @md:mb-0 @md:has-[+[data-variant=card]]:pt-3 @md:has-[+[data-variant=segmented]]:pt-[calc(var(--formstead-control-height,2.25rem)/2-0.625rem)]",
      toggle: null,
    },
  },
});

export interface FieldFrameProps extends FrameProps {
  /** Whether the control is a checkbox or a switch, which stands before its label. */
  isToggle?: boolean;
  /** Whether the control is only one line of text high, as a slider is. */
  isShort?: boolean;
  /** Draws the children in a `<fieldset>` with these props, whose legend is the label. */
  groupProps?: ComponentProps<"fieldset">;
  /** A group's hidden inputs. They stay outside its fieldset, which may be disabled. */
  hiddenInputs?: ReactNode;
  /** Sets something beside the label. Wrap it in plain elements only, which FormItem sees into. */
  wrapLabel?: (label: ReactElement) => ReactElement;
  /** The same for the hint and the message. */
  wrapTexts?: (texts: ReactElement) => ReactElement;
  /** The control in its `FormControl`, or the controls of a group. */
  children: ReactNode;
}

/** The label, hint and message around the control of every field. */
export function FieldFrame(props: FieldFrameProps): ReactElement {
  const { isToggle, groupProps, wrapLabel, wrapTexts, marker, children } = props;
  const { labelPosition = "top", size } = useFormLayout(props);
  const isSide = labelPosition === "side";
  const kind = groupProps ? "group" : isToggle ? "toggle" : "box";
  const toggleLayout = labelPosition === "top" ? "toggle" : (`toggle-${labelPosition}` as const);
  const itemClass = itemStyles({ size, layout: isToggle ? toggleLayout : labelPosition });
  const labelClass = labelStyles({ labelPosition, beside: isSide && !props.isShort ? kind : null });

  const hint = props.description && (
    <FormDescription id={props.descriptionId}>{props.description}</FormDescription>
  );
  const label = (
    <FormLabel id={props.labelId} className={labelClass}>
      {props.label}
    </FormLabel>
  );
  const { "aria-describedby": describedBy, ...fieldsetProps } = groupProps ?? {};
  const group = groupProps && (
    <FormControl aria-describedby={describedBy}>
      <fieldset
        data-slot="choice-group"
        {...fieldsetProps}
        className={cn(
          "m-0 grid min-w-0 gap-2 border-0 p-0 *:[p]:col-span-full *:[legend+p]:-mt-1",
          // A float and no grid, as WebKit keeps a legend out of its fieldset's grid.
          isSide &&
            "@md:col-span-full! @md:flow-root @md:*:not-[legend]:ms-[calc(var(--formstead-label-width,10rem)-var(--formstead-label-inset,0px)+0.5rem)] @md:*:[legend+p]:mt-0 @md:*:[legend+p]:mb-2",
          groupProps.className,
        )}
      >
        <FormLabel asChild htmlFor={undefined} className={cn("mb-2 p-0", labelClass)}>
          <legend>
            <span>{props.label}</span>
            {marker && (
              <span data-slot="form-marker" className="font-normal text-muted-foreground">
                {` ${marker}`}
              </span>
            )}
          </legend>
        </FormLabel>
        {hint}
        {children}
      </fieldset>
    </FormControl>
  );
  const texts = (
    <>
      {!groupProps && hint}
      <FormMessage id={props.messageId} />
    </>
  );

  return (
    <FormItem
      data-size={size}
      data-label-position={labelPosition}
      className={cn(itemClass, props.className)}
    >
      {kind === "box" && (wrapLabel?.(label) ?? label)}
      {props.hiddenInputs}
      {group ?? children}
      {isToggle && label}
      {wrapTexts?.(texts) ?? texts}
      {props.footer}
    </FormItem>
  );
}
