"use client";

import { Fragment, type ReactElement } from "react";
import { useFormReview, type FormReviewProps, type ReviewEntry } from "./use-form-review";

function Entry({ label, texts, linkProps }: ReviewEntry): ReactElement {
  const { children: linkText, ...link } = linkProps;
  return (
    <div data-slot="form-review-entry">
      <dt>{label}</dt>
      {texts.map((text, index) => (
        <dd key={index}>{text}</dd>
      ))}
      <dd>
        <a {...link}>{linkText}</a>
      </dd>
    </div>
  );
}

/** Lists the answers by their labels, as the person saw them, with a link to change each. */
export function FormReview(props: FormReviewProps): ReactElement {
  const { sections, reviewProps, Heading } = useFormReview(props);
  return (
    <div {...reviewProps}>
      {sections.map(({ key, title, groups }) => (
        <div key={key} data-slot="form-review-section">
          {title && <Heading>{title}</Heading>}
          {groups.map((group) => (
            <Fragment key={group.key}>
              {group.title && <p>{group.title}</p>}
              <dl>
                {group.entries.map((entry) => (
                  <Entry key={entry.name} {...entry} />
                ))}
              </dl>
            </Fragment>
          ))}
        </div>
      ))}
    </div>
  );
}
