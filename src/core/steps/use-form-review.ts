"use client";

import { useContext, type ComponentProps, type ElementType, type MouseEvent } from "react";
import { useEngine } from "../form/use-engine";
import { useStrings } from "../settings/provider";
import { stepStrings } from "../strings/steps";
import type { Answer } from "./read-answers";
import { StepPlaceContext, StepsContext } from "./steps-context";
import { useAnswers } from "./use-answers";

export interface FormReviewProps extends Omit<ComponentProps<"div">, "children"> {
  /** The level of the heading above each step's answers. @default one below the step's own */
  headingLevel?: 2 | 3 | 4 | 5 | 6;
}

export interface ReviewEntry {
  /** The field's name. */
  name: string;
  label: string;
  /** The fieldsets and rows that the field is in, such as "Guests, Guest 2". */
  group?: string;
  /** The answer as the person saw it, one text for each item, or else "Not answered". */
  texts: string[];
  isEmpty: boolean;
  /** For the link that opens the field's step and focuses the field. */
  linkProps: ComponentProps<"a">;
}

export interface ReviewSection {
  key: string;
  /** The label of the step. A form without steps has one section, with no title. */
  title?: string;
  /** Each run of fields that share a group. */
  groups: { key: string; title?: string; entries: ReviewEntry[] }[];
}

export interface FormReviewState {
  /** Empty until scripts run, and while the review's step is closed. */
  sections: ReviewSection[];
  /** Your props and the wiring, for the box around the sections. */
  reviewProps: ComponentProps<"div">;
  /** The element for a section's title. */
  Heading: ElementType;
}

function inRuns(entries: ReviewEntry[]): ReviewSection["groups"] {
  const runs: ReviewSection["groups"] = [];
  for (const entry of entries) {
    const last = runs.at(-1);
    if (last && last.title === entry.group) last.entries.push(entry);
    else runs.push({ key: entry.name, title: entry.group, entries: [entry] });
  }
  return runs;
}

/** FormReview's behaviour, for markup of your own. */
export function useFormReview({ headingLevel, ...props }: FormReviewProps = {}): FormReviewState {
  const engine = useEngine("FormReview");
  const steps = useContext(StepsContext);
  const place = useContext(StepPlaceContext);
  const strings = useStrings(stepStrings);
  const isOpen = !steps || (!steps.isServed && (!place || place.name === steps.current));
  const found = useAnswers(engine, steps?.model, place?.name, isOpen);

  function toEntry({ name, label, texts, groups, control }: Answer, step?: string): ReviewEntry {
    const group = groups.join(", ") || undefined;
    function onClick(event: MouseEvent): void {
      event.preventDefault();
      const takesFocus = control && !control.matches(":disabled");
      if (takesFocus || step === undefined) engine.feedback.goTo(name);
      else steps?.model.force(step);
    }
    const linkProps = {
      "data-slot": "form-review-link",
      href: `#${encodeURIComponent(control?.id || name)}`,
      "aria-label": strings.reviewChangeLabel(group ? `${label} (${groups.at(-1)})` : label),
      onClick,
      children: strings.reviewChange,
    };
    const isEmpty = !texts.length;
    return {
      name,
      label,
      group,
      texts: isEmpty ? [strings.reviewEmpty] : texts,
      isEmpty,
      linkProps,
    };
  }

  return {
    sections: found
      .filter(({ answers }) => answers.length)
      .map(({ step, answers }) => ({
        key: step?.name ?? "",
        title: step?.label,
        groups: inRuns(answers.map((answer) => toEntry(answer, step?.name))),
      })),
    reviewProps: { "data-slot": "form-review", ...props } as ComponentProps<"div">,
    Heading: `h${headingLevel ?? (place?.headingLevel ?? 1) + 1}` as ElementType,
  };
}
