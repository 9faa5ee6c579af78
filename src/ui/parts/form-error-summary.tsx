"use client";

import { useFormErrorSummary, type FormErrorSummaryProps } from "formstead/core";
import type { ReactNode } from "react";
import { cn } from "../cn";
import { alertStyles, focusStyles } from "../controls/control-styles";
import { AlertIcon } from "../controls/line-icon";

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
      data-slot="form-error-summary"
      {...summaryProps}
      // The focus ring covers the border, so that there is one line and not two.
      className={cn(
        alertStyles,
        "-outline-offset-1 outline-destructive focus-visible:outline-2",
        className,
      )}
    >
      <AlertIcon className="mt-0.5 text-destructive" />
      <div data-slot="form-error-summary-alert" className="grid min-w-0 gap-2">
        <Heading
          data-slot="form-error-summary-heading"
          {...headingProps}
          className="m-0 text-sm font-semibold"
        />
        {children && (
          <div data-slot="form-error-summary-note" className="contents">
            {children}
          </div>
        )}
        <ul
          data-slot="form-error-summary-list"
          {...listProps}
          className="m-0 grid list-none gap-1.5 p-0"
        >
          {entries.map(({ key, message, label, prefix, linkProps }) => (
            <li
              key={key}
              data-slot="form-error-summary-entry"
              data-label={prefix}
              className="data-label:before:content-[attr(data-label)]"
            >
              {linkProps ? (
                <a
                  data-slot="form-error-summary-link"
                  title={label}
                  {...linkProps}
                  className={cn(
                    "rounded-sm text-destructive underline underline-offset-4",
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
