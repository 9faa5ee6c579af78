"use client";

import type { ReactNode } from "react";
import { useFormErrorSummary, type FormErrorSummaryProps } from "./use-form-error-summary";

/** Lists the errors after a failed submit, in the order of the page, and takes focus. */
export function FormErrorSummary({ children, ...props }: FormErrorSummaryProps): ReactNode {
  const { entries, summaryProps, Heading, headingProps, listProps } = useFormErrorSummary(props);
  if (!entries.length) return null;
  return (
    <div {...summaryProps}>
      <Heading {...headingProps} />
      {children}
      <ul {...listProps}>
        {entries.map(({ key, message, label, linkProps }) => (
          <li key={key}>
            {label && <span>{`${label}: `}</span>}
            {linkProps ? <a {...linkProps}>{message}</a> : <span>{message}</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}
