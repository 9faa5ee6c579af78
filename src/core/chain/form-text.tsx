"use client";

import { Root } from "@radix-ui/react-label";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../../ui/cn";
import { useItem, useLink } from "./context";

export type FormLabelProps = ComponentProps<typeof Root>;
export type FormDescriptionProps = ComponentProps<"p">;
export type FormMessageProps = ComponentProps<"p">;

/** Names the item's control. */
export function FormLabel({ className, ...props }: FormLabelProps): ReactElement {
  const item = useItem("FormLabel");
  const id = props.id ?? `${item.id}-form-item-label`;
  useLink(item, id, "label");

  return (
    <Root
      data-slot="form-label"
      htmlFor={item.idsOf("control")}
      {...item.state}
      {...props}
      {...item.labelProps?.(props)}
      id={id}
      className={cn(
        "m-0 text-sm font-medium data-disabled:text-muted-foreground data-invalid:text-destructive",
        className,
      )}
    />
  );
}

/** A hint that describes the control. A second one in the same item needs its own `id`. */
export function FormDescription({ className, ...props }: FormDescriptionProps): ReactElement {
  const item = useItem("FormDescription");
  const id = props.id ?? `${item.id}-form-item-description`;
  useLink(item, id, "description");

  return (
    <p
      data-slot="form-description"
      {...item.state}
      {...props}
      id={id}
      className={cn("m-0 text-sm text-muted-foreground", className)}
    />
  );
}

/**
 * Shows the field's errors, one to a line, else its children. It stays mounted while empty, out
 * of the layout, because screen readers only announce a live region that they already know.
 */
export function FormMessage({ className, ...props }: FormMessageProps): ReactElement {
  const item = useItem("FormMessage");
  const id = props.id ?? `${item.id}-form-item-message`;
  const content = item.messages.join("\n") || props.children;
  useLink(item, id, content ? "description" : undefined);

  return (
    <p
      data-slot="form-message"
      aria-live={item.live}
      {...item.state}
      {...props}
      id={content ? id : undefined}
      className={cn("m-0 text-sm text-destructive whitespace-pre-line empty:absolute", className)}
    >
      {content}
    </p>
  );
}
