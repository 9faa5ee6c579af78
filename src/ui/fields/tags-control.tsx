"use client";

import { useState, type ReactElement } from "react";
import { Input } from "../controls/input";
import { TagsInput } from "../controls/tags-input";
import { useStrings } from "../../core/settings/provider";
import { useStore, useStoreValue } from "../../core/form/use-store";
import { richFieldStrings } from "../../core/strings/rich-field";
import { endsItem, readListText, writeListText } from "../../wire/list-text";
import { listEntryName } from "../../wire/names";
import { listOf, type ValueProps } from "./bind-value";
import { useItemErrors } from "./item-errors";
import { optionText } from "./options";
import { PostedList } from "./posted-list";
import { useStandIn } from "./use-stand-in";

/** TagsField's control: one text box with commas until scripts run, then chips. */
export function TagsControl(props: ValueProps<string[]>): ReactElement {
  const { name, value, onChange, required, multiple, ...input } = props;
  const strings = useStrings(richFieldStrings);
  const errorOf = useItemErrors();
  const store = useStore("TagsField");
  const resets = useStoreValue(store, () => store.resets, name);
  // A reset empties the box too, although its text is no part of the value.
  const [typing, setTyping] = useState({ text: "", resets });
  const draft = typing.resets === resets ? typing.text : "";
  const setDraft = (text: string): void => setTyping({ text, resets });
  const tags = listOf(value).map(optionText);

  const standIn = useStandIn(input.id, ({ texts: [text = ""], hasFocus }) => {
    const typed = [...readListText(text)];
    const last = typed.at(-1);
    // The tag that is being typed goes on being typed.
    const isUnfinished = hasFocus && last && !tags.includes(last) && text.trimEnd().endsWith(last);
    if (isUnfinished) setDraft(text.slice(text.lastIndexOf(last)));
    onChange(isUnfinished ? typed.slice(0, -1) : typed);
  });

  if (standIn) {
    return (
      <Input
        placeholder={strings.listHint}
        {...input}
        ref={standIn}
        name={listEntryName(name)}
        required={required}
        maxLength={undefined}
        defaultValue={writeListText(tags)}
      />
    );
  }
  return (
    <>
      <TagsInput
        aria-required={required}
        {...input}
        value={tags}
        onValueChange={onChange}
        draft={draft}
        onDraftChange={setDraft}
        split={readListText}
        endsTag={endsItem}
        isTagInvalid={(index) => !!errorOf(index)}
        strings={strings}
      />
      <PostedList name={name} texts={tags} isList disabled={input.disabled} />
    </>
  );
}
