"use client";

import { useFormErrorSummary, type FormErrorSummaryProps } from "formstead/core";
import type { ReactNode } from "react";
import { cn } from "../cn";
import { focusStyles } from "../controls/control-styles";

/** Lists the errors after a failed submit, in the order of the page, and takes focus. */
export function FormErrorSummary({
  className,
  children,
  ...props
}: FormErrorSummaryProps): ReactNode {
  const { entries, summaryProps, Heading, headingProps, listProps } = useFormErrorSummary(props);
  if (!entries.length) return null;

  return (
    <div
      {...summaryProps}
      className={cn("rounded-md border-2 border-destructive p-4 text-sm", focusStyles, className)}
    >
      <div data-slot="form-error-summary-alert" className="grid gap-2">
        <Heading
          data-slot="form-error-summary-heading"
          {...headingProps}
          className="m-0 text-base font-semibold"
        />
        {children}
        <ul
          data-slot="form-error-summary-list"
          {...listProps}
          className="m-0 grid list-none gap-1.5 p-0 text-destructive"
        >
          {entries.map(({ key, message, label, linkProps }) => (
            <li
              key={key}
              data-slot="form-error-summary-entry"
              data-label={label}
              className="before:text-foreground data-label:before:content-[attr(data-label)_':_']"
            >
              {linkProps ? (
                <a
                  data-slot="form-error-summary-link"
                  title={label}
                  {...linkProps}
                  className={cn(
                    "rounded-sm font-medium text-inherit underline underline-offset-4",
                    focusStyles,
                  )}
                >
                  {message}
                </a>
              ) : (
                message
              )}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
