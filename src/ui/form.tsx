"use client";

import {
  Form,
  FormControl,
  FormField,
  FormItem as UnstyledFormItem,
  FormSlot,
  markFormParts,
  useFormDescription,
  useFormField,
  useFormLabel,
  useFormMessage,
} from "formstead/core";
import { forwardRef, type ComponentProps } from "react";
import { cn } from "./cn";

export interface FormItemProps extends ComponentProps<"div"> {
  /** Stacks the parts, or sets the first beside the rest, as for a checkbox. @default "vertical" */
  orientation?: "vertical" | "horizontal";
}

/** Makes the ids of one field and lays its parts out, in any order or nesting. */
export const FormItem = forwardRef<HTMLDivElement, FormItemProps>(function FormItem(
  { orientation = "vertical", className, ...props },
  ref,
) {
  return (
    <UnstyledFormItem
      {...props}
      ref={ref}
      className={cn(
        "grid gap-2",
        orientation === "horizontal" &&
          "grid-cols-[auto_1fr] content-start items-center [&>p]:col-start-2",
        className,
      )}
    />
  );
});

export interface FormLabelProps extends ComponentProps<"label"> {
  /** Gives the label's props to its one child, such as a `<legend>`, and draws no `<label>`. */
  asChild?: boolean;
}

/** Names the item's control. With no control, it is a heading in a label's style. */
export const FormLabel = forwardRef<HTMLLabelElement, FormLabelProps>(function FormLabel(
  { asChild, className, ...props },
  ref,
) {
  const { labelProps, marker } = useFormLabel(props);
  const Label = asChild ? FormSlot : "label";

  return (
    <Label
      {...labelProps}
      ref={ref}
      className={cn(
        "flex items-center gap-2 text-sm leading-none font-medium select-none group-data-[disabled=true]:pointer-events-none group-data-[disabled=true]:opacity-50 peer-disabled:cursor-not-allowed peer-disabled:opacity-50 data-[error=true]:text-destructive",
        className,
      )}
    >
      {marker && !asChild ? (
        <>
          <span data-slot="form-label-text" className="contents">
            {props.children}
          </span>{" "}
          <span data-slot="form-marker" className="font-normal text-muted-foreground">
            {marker}
          </span>
        </>
      ) : (
        props.children
      )}
    </Label>
  );
});

export type FormDescriptionProps = ComponentProps<"p">;

/** A hint that describes the control. */
export const FormDescription = forwardRef<HTMLParagraphElement, FormDescriptionProps>(
  function FormDescription({ className, ...props }, ref) {
    const { descriptionProps } = useFormDescription(props);

    return (
      <p
        data-slot="form-description"
        {...descriptionProps}
        ref={ref}
        className={cn("text-sm text-muted-foreground", className)}
      />
    );
  },
);

export type FormMessageProps = ComponentProps<"p">;

/** Shows the field's errors, one to a line, else its children. */
export const FormMessage = forwardRef<HTMLParagraphElement, FormMessageProps>(function FormMessage(
  { className, ...props },
  ref,
) {
  const { messageProps, messages } = useFormMessage(props);
  const errors = messages.join("\n");
  // On a translated page React can remove an element, but not the loose text beside one.
  const note = Array.isArray(props.children) ? (
    <span data-slot="form-message-text" className="contents">
      {props.children}
    </span>
  ) : (
    props.children
  );

  // It stays mounted while empty, because screen readers only announce a region that they know.
  // It then leaves the layout, and takes back the margin that `space-*` gave its neighbour.
  return (
    <p
      data-slot="form-message"
      {...messageProps}
      ref={ref}
      className={cn(
        "text-sm whitespace-pre-line text-destructive empty:sr-only empty:fixed empty:start-0 empty:top-0 [:where([class*=space-x-]>:has(+&:empty:last-child))]:me-0 [:where([class*=space-y-]>:has(+&:empty:last-child))]:mb-0 [[class*=space-y-]>&:empty:first-child+:not([class*=mt-])]:mt-0",
        className,
      )}
    >
      {errors || note || null}
    </p>
  );
});

// This lets FormItem find these parts among its children, and so link them in server HTML.
markFormParts({
  item: FormItem,
  label: FormLabel,
  description: FormDescription,
  message: FormMessage,
});

export { Form, FormControl, FormField };
// eslint-disable-next-line -- apps import this hook from here, at some cost to Fast Refresh
export { useFormField };
