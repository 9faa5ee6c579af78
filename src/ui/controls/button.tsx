import { Slot } from "@radix-ui/react-slot";
import { cva } from "class-variance-authority";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../cn";
import { disabledStyles, focusStyles, resetStyles } from "./control-styles";

// The transparent border is what draws the button in forced-colours mode.
const buttonStyles = cva(
  "inline-flex shrink-0 cursor-pointer items-center justify-center gap-2 rounded-md border border-transparent py-1 text-center text-[length:var(--formstead-text,0.875rem)]/5 font-medium no-underline select-none aria-disabled:cursor-not-allowed aria-disabled:opacity-60 motion-safe:transition-[background-color] [&>svg]:size-4 [&>svg]:shrink-0",
  {
    variants: {
      variant: {
        default: "bg-primary text-primary-foreground shadow-xs hover:bg-primary/85",
        secondary: "bg-secondary text-secondary-foreground hover:bg-secondary/70",
        outline: "border-input bg-background text-foreground shadow-xs hover:bg-accent",
        ghost: "bg-transparent text-inherit hover:bg-accent hover:text-accent-foreground",
        destructive: "bg-destructive text-background shadow-xs hover:bg-destructive/90",
        link: "bg-transparent text-primary underline underline-offset-4 hover:decoration-2",
      },
      // Heights are minimums, so that a long translation wraps on a narrow screen.
      size: {
        default: "min-h-[var(--formstead-control-height,2.25rem)] px-4",
        sm: "min-h-8 gap-1.5 px-3",
        lg: "min-h-10 px-6",
        icon: "size-[var(--formstead-control-height,2.25rem)] p-0",
        "icon-sm": "size-8 p-0",
      },
    },
  },
);

export interface ButtonProps extends ComponentProps<"button"> {
  /** How much the button stands out. */
  variant?: "default" | "secondary" | "outline" | "ghost" | "destructive" | "link";
  /** The icon sizes are square; give such a button an `aria-label`. */
  size?: "default" | "sm" | "lg" | "icon" | "icon-sm";
  /** Styles the only child, such as a link, instead of rendering a `<button>`. */
  asChild?: boolean;
}

/**
 * A styled native `<button>`. As in HTML, it submits its form unless `type` says otherwise. Every
 * part takes its button from this file, so to use your own, export that from here instead.
 */
export function Button({
  variant = "default",
  size = "default",
  asChild = false,
  className,
  ...props
}: ButtonProps): ReactElement {
  const Element = asChild ? Slot : "button";
  return (
    <Element
      data-slot="button"
      data-variant={variant}
      data-size={size}
      className={cn(
        resetStyles,
        focusStyles,
        disabledStyles,
        buttonStyles({ variant, size }),
        className,
      )}
      {...props}
    />
  );
}
