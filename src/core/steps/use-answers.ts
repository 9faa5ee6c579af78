"use client";

import { useEffect, useLayoutEffect, useState } from "react";
import type { Engine } from "../form/engine";
import { changesValues } from "../hook-form/events";
import { useStableCallback } from "../inputs/support/use-stable-callback";
import { useStrings } from "../settings/provider";
import { answerStrings, type AnswerStrings } from "../strings/field";
import { createAnswerReader, type Answer } from "./read-answers";
import type { StepsModel } from "./steps-model";

/** The answers of one step, or of a whole form that has no steps. */
export interface AnswerSection {
  step?: { name: string; label: string };
  answers: Answer[];
}

function readSections(
  engine: Engine,
  model: StepsModel | undefined,
  ownStep: string | undefined,
  strings: Required<AnswerStrings>,
): AnswerSection[] {
  const read = createAnswerReader(engine, strings);
  const { element } = engine.fields;
  if (!model) return element ? [{ answers: read(element) }] : [];
  // What is asked on the review's own step, such as consent, is in sight already.
  return model.steps
    .filter(({ name }) => name !== ownStep)
    .map(({ name, label, element, claims }) => ({
      step: { name, label },
      answers: read(element, claims),
    }));
}

const textOf = (sections: AnswerSection[]): string =>
  JSON.stringify(sections, (key, value) => (key === "control" ? value?.id : value));

/** Calls back a moment after the form's values change, or the words that show them. */
function watchPage({ adapter, fields }: Engine, onChange: () => void): () => void {
  let timer = setTimeout(onChange);
  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(onChange);
  }
  const stop = adapter.on((event) => changesValues(event) && schedule());
  // A label may load late, and a number is formatted once it loses focus.
  const observer = new MutationObserver(schedule);
  const attributeFilter = ["data-answer", "value"];
  if (fields.element) {
    observer.observe(fields.element, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter,
    });
  }
  return () => {
    clearTimeout(timer);
    stop();
    observer.disconnect();
  };
}

/** Reads the answers from the page, for as long as the review is open. */
export function useAnswers(
  engine: Engine,
  model: StepsModel | undefined,
  ownStep: string | undefined,
  isOpen: boolean,
): AnswerSection[] {
  const strings = useStrings(answerStrings);
  const [sections, setSections] = useState<AnswerSection[]>([]);
  const read = useStableCallback(() => {
    const next = readSections(engine, model, ownStep, strings);
    setSections((last) => (textOf(last) === textOf(next) ? last : next));
  });

  useLayoutEffect(() => void (isOpen && read()), [isOpen, read, strings]);
  // Not a layout effect: the <form> is known only after those of its children.
  useEffect(() => (isOpen ? watchPage(engine, read) : undefined), [engine, isOpen, read]);
  return isOpen ? sections : [];
}
