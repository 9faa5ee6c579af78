import type { ComponentProps, ReactElement, RefCallback } from "react";
import { Input } from "../controls/input";
import type { Choice } from "../controls/search-options";
import { Select } from "../controls/select";
import { writeListText } from "../../wire/list-text";
import { listEntryName } from "../../wire/names";
import { PostedList } from "./posted-list";

export interface ComboboxStandInProps extends Omit<ComponentProps<"input">, "value" | "ref"> {
  name: string;
  ref: RefCallback<HTMLInputElement | HTMLSelectElement>;
  value: readonly Choice[];
  /** Without them there is nothing to choose from, and the value itself is typed. */
  choices?: readonly Choice[];
}

/** The native control that a combobox is until scripts run. */
export function ComboboxStandIn(props: ComboboxStandInProps): ReactElement {
  const { name, value, choices, multiple, ...input } = props;
  const texts = value.map((choice) => choice.value);
  if (!choices) {
    return multiple ? (
      <Input {...input} name={listEntryName(name)} defaultValue={writeListText(texts)} />
    ) : (
      <Input {...input} name={name} defaultValue={texts[0]} />
    );
  }

  const { placeholder, readOnly, minLength, maxLength, pattern, min, max, step, ...select } = input;
  const held = new Set(texts);
  const offered = new Set(choices.map((choice) => choice.value));
  const all = [...value.filter((choice) => !offered.has(choice.value)), ...choices];
  return (
    <>
      <Select
        {...(select as ComponentProps<"select">)}
        // Only scripts can make a select read-only, so hidden inputs post the value instead.
        name={readOnly ? undefined : name}
        multiple={multiple}
        readOnly={readOnly}
        defaultValue={multiple ? texts : (texts[0] ?? "")}
      >
        {!multiple && !(readOnly && texts.length) && <option value="">{placeholder}</option>}
        {(readOnly ? value : all).map((choice) => (
          <option
            key={choice.value}
            value={choice.value}
            // A browser does not post a disabled option, even one that is chosen.
            disabled={choice.disabled && !held.has(choice.value)}
          >
            {choice.label}
          </option>
        ))}
      </Select>
      {(readOnly || multiple) && (
        <PostedList
          name={name}
          texts={readOnly ? texts : []}
          isList={multiple}
          disabled={input.disabled}
        />
      )}
    </>
  );
}
