"use client";

import { useEffect, useEffectEvent, useMemo, useState } from "react";
import type { Choice } from "../controls/search-options";
import type { LoadChoices } from "../controls/use-choices";
import { optionText, type FieldOption, type OptionValue } from "./options";

type Options = readonly FieldOption<string>[];

/** Where a combobox gets its options. */
export interface OptionSources {
  /** The options to search. With `loadOptions`, those offered before a search and without scripts. */
  options?: Options;
  /** Finds the options for what is typed. `signal` aborts when the answer is no longer wanted. */
  loadOptions?: (query: string, context: { signal: AbortSignal }) => Promise<Options>;
  /** Gives labels to values that the form starts with and `options` lacks. */
  selectedOptions?: Options;
  /** Fetches the options for values that have no label yet. */
  loadSelected?: (values: OptionValue[], context: { signal: AbortSignal }) => Promise<Options>;
}

/** An option as the control sees it, by its posted text, with the value that the form gets. */
export interface TypedChoice extends Choice {
  typed: OptionValue;
}

export interface KnownOptions {
  choices?: TypedChoice[];
  load?: LoadChoices;
  /** The option of a value. One that is not known stands for itself, so that it is never lost. */
  choiceOf: (value: unknown) => TypedChoice;
  /** Keeps the labels of options that the next search may not find again. */
  remember: (choices: TypedChoice[]) => void;
}

function toChoice({ value, label, disabled }: FieldOption<string>): TypedChoice {
  return { value: optionText(value), label, disabled, typed: value };
}

/** The options of a combobox that holds `values`, from all of its sources. */
export function useKnownOptions(sources: OptionSources, values: unknown[]): KnownOptions {
  const { options, loadOptions, selectedOptions, loadSelected } = sources;
  const choices = useMemo(() => options?.map(toChoice), [options]);
  const offered = useMemo(() => new Map(choices?.map((one) => [one.value, one])), [choices]);
  const [met, setMet] = useState<ReadonlyMap<string, TypedChoice>>(new Map());
  const preset = new Map(selectedOptions?.map((one) => [optionText(one.value), toChoice(one)]));
  const find = (text: string): TypedChoice | undefined =>
    offered.get(text) ?? preset.get(text) ?? met.get(text);
  function remember(found: TypedChoice[]): void {
    if (found.length)
      setMet((met) => new Map([...met, ...found.map((c) => [c.value, c] as const)]));
  }

  const unknown = values.filter((value) => !find(optionText(value))) as OptionValue[];
  const wanted = loadSelected && unknown.length ? JSON.stringify(unknown.map(optionText)) : "";
  const fetchLabels = useEffectEvent((signal: AbortSignal) =>
    Promise.resolve(loadSelected!(unknown, { signal })).then((found) => {
      if (!signal.aborted) remember(found.map(toChoice));
    }),
  );
  useEffect(() => {
    if (!wanted) return;
    const request = new AbortController();
    // If this fails, the value goes on standing for itself.
    fetchLabels(request.signal).catch(() => {});
    return () => request.abort();
  }, [wanted]);

  return {
    choices,
    remember,
    load:
      loadOptions &&
      (async (query, signal) => {
        const found = (await loadOptions(query, { signal })).map(toChoice);
        const held = new Set(values.map(optionText));
        remember(found.filter(({ value }) => held.has(value)));
        return found;
      }),
    choiceOf: (value) =>
      find(optionText(value)) ?? toChoice({ value: value as OptionValue, label: `${value}` }),
  };
}
