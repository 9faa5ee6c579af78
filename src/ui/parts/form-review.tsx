"use client";

import { useFormReview, type FormReviewProps, type ReviewEntry } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../cn";
import { focusStyles } from "../controls/control-styles";

function Entry({ label, texts, isEmpty, linkProps }: ReviewEntry): ReactElement {
  const { children: linkText, ...link } = linkProps;

  return (
    <div
      data-slot="form-review-entry"
      className="grid grid-cols-[minmax(0,1fr)_auto] gap-x-4 gap-y-0.5 border-0 border-t border-solid border-border py-2.5 wrap-anywhere @md:grid-cols-[minmax(0,1fr)_minmax(0,2fr)_auto]"
    >
      <dt data-slot="form-review-label" className="text-muted-foreground">
        {label}
      </dt>
      <dd
        data-slot="form-review-answer"
        className={cn(
          "col-[1] m-0 grid justify-items-start whitespace-pre-line @md:col-[2]",
          isEmpty && "text-muted-foreground",
        )}
      >
        {texts.map((text, index) => (
          <bdi key={index}>{text}</bdi>
        ))}
      </dd>
      <dd data-slot="form-review-action" className="col-[-2] row-[1] m-0">
        <a
          data-slot="form-review-link"
          {...link}
          className={cn("rounded-sm text-inherit underline underline-offset-4", focusStyles)}
        >
          {linkText}
        </a>
      </dd>
    </div>
  );
}

/** Lists the answers by their labels, as the person saw them, with a link to change each. */
export function FormReview({ className, ...props }: FormReviewProps): ReactElement {
  const { sections, reviewProps, Heading } = useFormReview(props);

  return (
    <div
      data-slot="form-review"
      {...reviewProps}
      className={cn("@container grid gap-5 text-sm empty:hidden", className)}
    >
      {sections.map(({ key, title, groups }) => (
        <div key={key} data-slot="form-review-section" className="grid">
          {title && (
            <Heading data-slot="form-review-heading" className="m-0 pb-2 text-sm font-semibold">
              {title}
            </Heading>
          )}
          {groups.map((group) => (
            <div key={group.key} data-slot="form-review-group">
              {group.title && (
                <p data-slot="form-review-group-title" className="m-0 py-2 text-xs font-medium">
                  {group.title}
                </p>
              )}
              <dl data-slot="form-review-list" className={cn("m-0", group.title && "ms-4")}>
                {group.entries.map((entry) => (
                  <Entry key={entry.name} {...entry} />
                ))}
              </dl>
            </div>
          ))}
        </div>
      ))}
    </div>
  );
}
