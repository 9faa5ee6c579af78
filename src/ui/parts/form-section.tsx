"use client";

import { FormLayoutProvider, type FormLayout } from "formstead/core";
import { useId, type ComponentProps, type ReactElement, type ReactNode } from "react";
import { cn } from "../cn";
import { sizeStyles } from "../controls/control-styles";

export interface FormSectionProps extends ComponentProps<"section">, FormLayout {
  /** The text of the heading, which also names the section. */
  heading: ReactNode;
  /** A sentence beneath the heading. */
  description?: ReactNode;
  /** The heading's level in the page's outline. @default 2 */
  level?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Puts the heading above the fields, or beside them where there is room. @default "top" */
  headingPosition?: "top" | "side";
}

/** A part of a long form, under a heading. A line parts it from a section just before it. */
export function FormSection({
  heading,
  description,
  level = 2,
  headingPosition = "top",
  labelPosition,
  size,
  className,
  children,
  ...props
}: FormSectionProps): ReactElement {
  const headingId = useId();
  const Heading = `h${level}` as const;
  const isSide = headingPosition === "side";

  return (
    <section
      data-slot="form-section"
      aria-labelledby={headingId}
      {...props}
      className={cn(
        "flex min-w-0 flex-wrap content-start gap-x-10 gap-y-5 border-0 border-solid border-border",
        "[[data-slot=form-section]+&]:border-t [[data-slot=form-section]+&]:pt-6",
        size && sizeStyles[size],
        className,
      )}
    >
      <div
        data-slot="form-section-header"
        className={cn("grid min-w-0 grow content-start gap-1", isSide ? "basis-48" : "basis-full")}
      >
        <Heading
          data-slot="form-section-heading"
          id={headingId}
          className="m-0 text-lg/6 font-semibold tracking-tight wrap-anywhere"
        >
          {heading}
        </Heading>
        {description && (
          <p data-slot="form-section-description" className="m-0 text-sm text-muted-foreground">
            {description}
          </p>
        )}
      </div>
      <div
        data-slot="form-section-fields"
        className="grid min-w-0 grow-3 basis-md content-start gap-6"
      >
        <FormLayoutProvider labelPosition={labelPosition} size={size}>
          {children}
        </FormLayoutProvider>
      </div>
    </section>
  );
}
