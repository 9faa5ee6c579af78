"use client";

import type { ReactElement } from "react";

import { Combobox } from "../controls/combobox";
import { useStrings } from "../../core/settings/provider";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { richFieldStrings } from "../../core/strings/rich-field";
import { readListText } from "../../wire/list-text";
import { listOf, type ValueProps } from "./bind-value";
import { ComboboxStandIn } from "./combobox-stand-in";
import type { OptionValue } from "./options";
import { PostedList } from "./posted-list";
import { useKnownOptions, type OptionSources, type TypedChoice } from "./use-known-options";
import { useStandIn } from "./use-stand-in";

export interface ComboboxControlProps
  extends ValueProps<OptionValue | OptionValue[] | null>, OptionSources {
  loading?: boolean;
}

/** ComboboxField's control: a native one until scripts run, then the searchable list. */
export function ComboboxControl(props: ComboboxControlProps): ReactElement {
  const { options, loadOptions, selectedOptions, loadSelected, loading, ...rest } = props;
  const { name, value, onChange, ...input } = rest;
  const store = useStore("ComboboxField");
  const plan = useFieldPlan(store, name);

  const strings = useStrings(richFieldStrings);
  const multiple = input.multiple ?? plan?.kind === "array";
  const values = listOf(value);
  const { choices, load, choiceOf, remember } = useKnownOptions(props, values);
  const chosen = values.map(choiceOf);
  const listed = load ? choices : (choices ?? []);

  function change(next: TypedChoice[]): void {
    const typed = next.map((choice) => choice.typed);
    onChange(multiple ? typed : (typed[0] ?? (store.zod ? "" : null)));
  }
  const standIn = useStandIn(input.id, ({ texts }) => {
    const posted = multiple && !listed ? [...readListText(texts[0]!)] : texts;
    if (!input.readOnly) change(posted.filter(Boolean).map(choiceOf));
  });

  if (standIn) {
    return (
      <ComboboxStandIn
        {...input}
        {...{ name, multiple }}
        ref={standIn}
        value={chosen}
        choices={listed}
      />
    );
  }
  // The schema's constraints speak of the value, and this input holds a search.
  const { required, minLength, pattern, min, max, step, ...search } = input;
  return (
    <>
      <Combobox
        aria-required={required}
        {...search}
        {...{ multiple, choices, load, strings }}
        isLoading={loading}
        value={chosen}
        onValueChange={(next) => {
          // An option that is only standing for its value must not hide the label that comes later.
          remember((next as TypedChoice[]).filter((choice) => !chosen.includes(choice)));
          change(next as TypedChoice[]);
        }}
      />
      <PostedList
        name={name}
        texts={chosen.map((choice) => choice.value)}
        isList={multiple}
        disabled={input.disabled}
      />
    </>
  );
}
