"use client";

import { useState, type Ref } from "react";
import { readListText, writeListText } from "../../../wire/list-text";
import { useFieldPlan, useSchemaSettings } from "../../form";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import type { OptionValue } from "../options";
import { listOf, postedList } from "../support/lists";
import type { HiddenInputProps, InputField } from "../support/types";
import { useStandIn, type StandIn } from "../support/use-stand-in";
import type { Choice } from "./search-options";
import { useKnownOptions, type KnownOptions, type OptionSources } from "./use-known-options";

export interface ChosenOptions extends OptionSources {
  field: InputField;
  control?: object;
  ref?: Ref<HTMLInputElement>;
  multiple?: boolean;
  readOnly?: boolean;
  /** Any text may be the value, so it is typed and not chosen until scripts run. */
  takesText: boolean;
  onValueChange?: (value: OptionValue | OptionValue[] | null) => void;
}

export interface Chosen extends StandIn, Pick<KnownOptions, "choices" | "load"> {
  chosen: Choice[];
  multiple: boolean;
  /** The stand-in is a select, and not a box in which the value itself is typed. */
  hasSelect: boolean;
  change: (next: Choice[]) => void;
  /** What the last change to a list was, in words. */
  news: string;
  clearNews: () => void;
  hiddenInputs: HiddenInputProps[];
}

/** A combobox's value as options: read from the form, written to it, and posted. */
export function useChosen(options: ChosenOptions): Chosen {
  const { field, control, ref, readOnly, onValueChange } = options;
  const { name, disabled } = field;
  const plan = useFieldPlan({ name, control });
  const blank = useSchemaSettings(control) ? "" : null;
  const strings = useStrings(richFieldStrings);
  const [news, setNews] = useState("");
  const multiple = options.multiple ?? plan?.kind === "array";
  const values = listOf(field.value);
  const known = useKnownOptions(options, values);
  const { load, choiceOf, remember } = known;
  const choices = load ? known.choices : (known.choices ?? []);
  const chosen = values.map(choiceOf);
  const texts = chosen.map((choice) => choice.value);

  function store(next: Choice[]): void {
    const typed = next.map((choice) => choice.typed);
    const value = multiple ? typed : (typed[0] ?? blank);
    field.onChange(value);
    onValueChange?.(value);
  }

  function change(next: Choice[]): void {
    const added = next.filter((choice) => !chosen.includes(choice));
    const gone = chosen.find((choice) => !next.includes(choice));
    const addedNews = strings.itemsAdded(added.map(({ label }) => label));
    if (multiple) setNews(gone ? strings.itemRemoved(gone.label) : addedNews);
    // An option that is only standing for its value must not hide the label that comes later.
    remember(added);
    store(next);
  }

  const hasSelect = !!choices && !options.takesText;
  const isTextList = multiple && !hasSelect;
  const standIn = useStandIn({
    field,
    ref,
    texts: isTextList ? [writeListText(texts)] : texts,
    onEarlyInput(early) {
      const posted = isTextList ? [...readListText(early[0]!)] : early;
      if (!readOnly) store(posted.filter(Boolean).map(choiceOf));
    },
  });

  function hiddenInputs(): HiddenInputProps[] {
    const postsItself = standIn.isPlain && !(hasSelect && readOnly);
    if (multiple) return postedList(field, postsItself ? [] : texts);
    return postsItself ? [] : [{ type: "hidden", name, value: texts[0] ?? "", disabled }];
  }

  return {
    ...standIn,
    choices,
    load,
    chosen,
    multiple,
    hasSelect,
    change,
    news,
    clearNews: () => setNews(""),
    hiddenInputs: hiddenInputs(),
  };
}
