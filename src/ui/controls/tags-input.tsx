"use client";

import {
  useEffect,
  useEffectEvent,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
} from "react";
import type { RichFieldStrings } from "../../core/strings/rich-field";
import { ChipBox, chipInputStyles } from "./chip-box";
import { isComposing } from "./keys";
import { Notice } from "./notice";

export interface TagsInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: readonly string[];
  onValueChange: (tags: string[]) => void;
  /** The text that is not a tag yet. */
  draft: string;
  onDraftChange: (text: string) => void;
  /** The tags in a text. */
  split: (text: string) => Iterable<string>;
  /** Whether the text that was just typed ends a tag. */
  endsTag: (text: string) => boolean;
  isTagInvalid?: (index: number) => boolean;
  strings: RichFieldStrings;
}

/** A list of short texts. Enter, a separator, a paste or leaving the box adds what was typed. */
export function TagsInput(props: TagsInputProps): ReactElement {
  const { value, onValueChange, draft, onDraftChange, split, endsTag, ...rest } = props;
  const { isTagInvalid, strings, className, ...input } = rest;
  const [announcement, announce] = useState("");
  const [notice, setNotice] = useState("");
  const box = useRef<HTMLDivElement>(null);

  function add(text: string): void {
    const held = new Set(value);
    const typed = [...split(text)];
    const added = typed.filter((tag) => !held.has(tag));
    onDraftChange("");
    setNotice(typed.length && !added.length ? strings.tagRepeated(typed[0]!) : "");
    if (!added.length) return;
    onValueChange([...value, ...added]);
    announce(strings.itemsAdded(added));
  }

  // A submit from code or from a shortcut does not take the focus away first.
  const onSubmit = useEffectEvent(() => draft && add(draft));
  useEffect(() => {
    const form = box.current!.querySelector("input")!.form;
    const listener = (): unknown => onSubmit();
    form?.addEventListener("submit", listener, true);
    return () => form?.removeEventListener("submit", listener, true);
  }, []);

  return (
    <>
      <ChipBox
        ref={box}
        className={className}
        chips={value.map((label, index) => ({
          label,
          isFixed: input.readOnly,
          isInvalid: isTagInvalid?.(index),
        }))}
        removeLabel={strings.removeItem}
        announcement={announcement}
        disabled={input.disabled}
        onRemove={(index) => {
          onValueChange(value.filter((_, at) => at !== index));
          announce(strings.itemRemoved(value[index]!));
          setNotice("");
        }}
        onEnter={(labels) => announce(strings.itemsHeld(labels))}
        onLeave={(event) => {
          if (draft) add(draft);
          input.onBlur?.(event as never);
        }}
      >
        <input
          data-slot="tags-input"
          autoComplete="off"
          enterKeyHint="enter"
          {...input}
          className={chipInputStyles}
          value={draft}
          placeholder={value.length ? undefined : input.placeholder}
          onBlur={undefined}
          onChange={(event) => {
            const text = event.target.value;
            setNotice("");
            // Read from the text, because phone keyboards do not say which key was pressed.
            if (!(event.nativeEvent as InputEvent).isComposing && endsTag(text)) add(text);
            else onDraftChange(text);
          }}
          onCompositionEnd={(event) => {
            input.onCompositionEnd?.(event);
            if (endsTag(event.currentTarget.value)) add(event.currentTarget.value);
          }}
          onKeyDown={(event) => {
            input.onKeyDown?.(event);
            if (event.key !== "Enter" || event.defaultPrevented || !draft) return;
            if (isComposing(event)) return;
            event.preventDefault();
            add(draft);
          }}
          onPaste={(event) => {
            input.onPaste?.(event);
            const pasted = event.clipboardData.getData("text/plain");
            const [, second] = split(pasted);
            if (event.defaultPrevented || input.readOnly || second === undefined) return;
            // The input itself would turn line ends into spaces.
            event.preventDefault();
            const { selectionStart, selectionEnd } = event.currentTarget;
            add(draft.slice(0, selectionStart ?? 0) + pasted + draft.slice(selectionEnd ?? 0));
          }}
        />
      </ChipBox>
      <Notice>{notice}</Notice>
    </>
  );
}
