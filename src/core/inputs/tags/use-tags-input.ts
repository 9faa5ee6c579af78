"use client";

import { useState, type ClipboardEvent, type KeyboardEvent } from "react";
import { endsItem, readListText, writeListText } from "../../../wire/list-text";
import { listEntryName } from "../../../wire/names";
import { useResetCount, type FieldAddress } from "../../form";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { after } from "../handlers";
import { optionText } from "../options";
import { isComposing } from "../support/dom";
import { listOf, postedList } from "../support/lists";
import type { HiddenInputProps, InputElementProps, InputOptions } from "../support/types";
import { chipInputProps, useChips, type ChipBoxState } from "../support/use-chips";
import { useFormEvent } from "../support/use-form-event";
import { useItemErrors } from "../support/use-item-errors";
import { useNativeConstraints } from "../support/use-native-constraints";
import { useStandIn } from "../support/use-stand-in";

/** The options that TagsField and `useTagsInput` share. */
export interface TagsOptions {
  /** Called with the tags when the person adds or removes one. */
  onValueChange?: (tags: string[]) => void;
}

export interface TagsInputOptions extends InputOptions, TagsOptions {}

export interface TagsInputState extends ChipBoxState {
  /** Scripts have not run yet: show the stand-in, and do not draw the box. */
  isPlain: boolean;
  /** For a text input that holds all the tags. Draw it whenever it is given, hidden unless plain. */
  standInProps?: InputElementProps;
  /** For the text input in the box. */
  inputProps: InputElementProps;
  /** Draw an `<input>` for each. They post the tags. */
  hiddenInputs: HiddenInputProps[];
  /** What just happened, for a live region that is not seen. */
  announcement: string;
  /** Why an edit had no effect, for a live region that is seen. */
  notice: string;
}

/** The text that is not a tag yet. A reset empties it, although it is no part of the value. */
function useDraft(address: FieldAddress): [draft: string, setDraft: (text: string) => void] {
  const resets = useResetCount(address);
  const [typing, setTyping] = useState({ text: "", resets });
  return [typing.resets === resets ? typing.text : "", (text) => setTyping({ text, resets })];
}

/** A list of short texts. Enter, a separator, a paste or leaving the box adds what was typed. */
export function useTagsInput(options: TagsInputOptions): TagsInputState {
  const { field, control, ref, onValueChange, required: isMarkedRequired, ...input } = options;
  const { name, disabled } = field;
  const address = { name, control };
  const strings = useStrings(richFieldStrings);
  const errors = useItemErrors(address);
  const constraints = useNativeConstraints(address);
  const required = isMarkedRequired ?? constraints.required;
  const [draft, setDraft] = useDraft(address);
  const [announcement, announce] = useState("");
  const [notice, setNotice] = useState("");
  const tags = listOf(field.value).map(optionText);

  function change(next: string[]): void {
    field.onChange(next);
    onValueChange?.(next);
  }

  function add(text: string): void {
    const held = new Set(tags);
    const typed = [...readListText(text)];
    const added = typed.filter((tag) => !held.has(tag));
    setDraft("");
    setNotice(typed.length && !added.length ? strings.tagRepeated(typed[0]!) : "");
    if (!added.length) return;
    change([...tags, ...added]);
    announce(strings.itemsAdded(added));
  }

  const { isPlain, isServed, standInRef, inputRef } = useStandIn({
    field,
    ref,
    texts: [writeListText(draft ? [...tags, draft.trim()] : tags)],
    onEarlyInput([text = ""], isFocused) {
      const typed = [...readListText(text)];
      const last = typed.at(-1);
      // The tag that is being typed goes on being typed.
      const isUnfinished =
        isFocused && last && !tags.includes(last) && text.trimEnd().endsWith(last);
      if (isUnfinished) setDraft(text.slice(text.lastIndexOf(last)));
      change(isUnfinished ? typed.slice(0, -1) : typed);
    },
  });

  /** From the element, which also has what was filled in with no event. */
  function addLeftText(): void {
    const text = inputRef.current?.value;
    if (text) add(text);
  }
  // A submit from code or from a shortcut does not take the focus away first.
  useFormEvent(inputRef, "submit", addLeftText, !isPlain);

  const box = useChips({
    inputRef,
    disabled,
    items: tags.map((label, index) => ({
      label,
      isFixed: input.readOnly,
      isInvalid: !!errors[index],
    })),
    onRemove(index) {
      change(tags.filter((_, at) => at !== index));
      announce(strings.itemRemoved(tags[index]!));
      setNotice("");
    },
    onLeave(event) {
      addLeftText();
      after(input.onBlur, field.onBlur)(event);
    },
  });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !draft || isComposing(event)) return;
    event.preventDefault();
    add(draft);
  }

  /** The input itself would turn the line ends of a pasted list into spaces. */
  function onPaste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = event.clipboardData.getData("text/plain");
    const [, second] = readListText(pasted);
    if (input.readOnly || second === undefined) return;
    event.preventDefault();
    const { selectionStart, selectionEnd } = event.currentTarget;
    add(draft.slice(0, selectionStart ?? 0) + pasted + draft.slice(selectionEnd ?? 0));
  }

  const plainProps: InputElementProps = {
    placeholder: strings.listHint,
    ...input,
    name: listEntryName(name),
    disabled,
    required,
    // The caller's limit is for one tag.
    maxLength: undefined,
    defaultValue: writeListText(tags),
  };

  return {
    ...box,
    isPlain,
    announcement,
    notice,
    hiddenInputs: isPlain ? [] : postedList(field, tags),
    standInProps: isServed
      ? { ...(isPlain ? plainProps : { hidden: true }), ref: standInRef as typeof inputRef }
      : undefined,
    inputProps: {
      autoComplete: "off",
      enterKeyHint: "enter",
      "aria-required": required,
      ...input,
      ...chipInputProps(box, input),
      ref: inputRef,
      disabled,
      value: draft,
      onChange({ target: { value: text }, nativeEvent }) {
        setNotice("");
        // Read from the text, because phone keyboards do not say which key was pressed.
        if (!(nativeEvent as InputEvent).isComposing && endsItem(text)) add(text);
        else setDraft(text);
      },
      onCompositionEnd: after(input.onCompositionEnd, ({ currentTarget: { value: text } }) => {
        if (endsItem(text)) add(text);
      }),
      onKeyDown: after(input.onKeyDown, onKeyDown),
      onPaste: after(input.onPaste, onPaste),
    },
  };
}
