"use client";

import { useEffect, useMemo, useState } from "react";
import { optionText, type FieldOption, type OptionValue } from "../options";
import { useStableCallback } from "../support/use-stable-callback";
import type { Choice } from "./search-options";
import type { LoadChoices } from "./use-choices";

/** One option of a combobox. Its label is text, because it is searched. */
export interface ComboboxOption extends FieldOption<string> {
  /** A second line beneath the label. It is searched too. */
  description?: string;
}

type Options = readonly ComboboxOption[];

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

export interface KnownOptions {
  choices?: Choice[];
  load?: LoadChoices;
  /** The option of a value. One that is not known stands for itself, so that it is never lost. */
  choiceOf: (value: unknown) => Choice;
  /** Keeps the labels of options that the next search may not find again. */
  remember: (choices: Choice[]) => void;
}

export function toChoice({ value, label, description, disabled }: ComboboxOption): Choice {
  return { value: optionText(value), typed: value, label, description, disabled };
}

function byValue(choices: readonly Choice[] = []): Map<string, Choice> {
  return new Map(choices.map((choice) => [choice.value, choice]));
}

/** The options of a combobox that holds `values`, from all of its sources. */
export function useKnownOptions(sources: OptionSources, values: unknown[]): KnownOptions {
  const { options, loadOptions, selectedOptions, loadSelected } = sources;
  const choices = useMemo(() => options?.map(toChoice), [options]);
  const offered = useMemo(() => byValue(choices), [choices]);
  const preset = byValue(selectedOptions?.map(toChoice));
  const [remembered, setRemembered] = useState(byValue);

  function find(value: unknown): Choice | undefined {
    const text = optionText(value);
    return offered.get(text) ?? preset.get(text) ?? remembered.get(text);
  }

  function remember(found: Choice[]): void {
    if (found.length) setRemembered((known) => byValue([...known.values(), ...found]));
  }

  const unlabelled = values.filter((value) => !find(value)) as OptionValue[];
  const wanted =
    loadSelected && unlabelled.length ? JSON.stringify(unlabelled.map(optionText)) : "";
  const fetchLabels = useStableCallback(async (signal: AbortSignal) => {
    const found = await loadSelected!(unlabelled, { signal });
    if (!signal.aborted) remember(found.map(toChoice));
  });
  useEffect(() => {
    if (!wanted) return;
    const request = new AbortController();
    // If this fails, the value goes on standing for itself.
    fetchLabels(request.signal).catch(() => {});
    return () => request.abort();
  }, [wanted, fetchLabels]);

  async function load(query: string, signal: AbortSignal): Promise<Choice[]> {
    const found = (await loadOptions!(query, { signal })).map(toChoice);
    const held = new Set(values.map(optionText));
    remember(found.filter(({ value }) => held.has(value)));
    return found;
  }

  return {
    choices,
    remember,
    load: loadOptions && load,
    choiceOf: (value) =>
      find(value) ?? toChoice({ value: value as OptionValue, label: `${value}` }),
  };
}
