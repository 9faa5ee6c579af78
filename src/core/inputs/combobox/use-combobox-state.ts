"use client";

import {
  useCombobox,
  type UseComboboxReturnValue,
  type UseComboboxState,
  type UseComboboxStateChangeOptions,
} from "downshift";
import { useState, type KeyboardEvent, type SyntheticEvent } from "react";
import { isComposing } from "../support/dom";
import { matchLabel, withLabel, type Choice } from "./search-options";
import { useChoices, type Found, type LoadChoices } from "./use-choices";
import type { NewOption } from "./use-new-option";

export interface ComboboxStateOptions {
  /** The chosen ones. Unless `multiple` is set there is at most one. */
  chosen: readonly Choice[];
  onChange: (chosen: Choice[]) => void;
  choices?: readonly Choice[];
  /** Finds the choices for what is typed. `choices` are then shown before anything is. */
  load?: LoadChoices;
  multiple: boolean;
  /** Disabled or read-only: the list does not open. */
  isLocked: boolean;
  newOption?: NewOption;
}

export interface ComboboxState {
  downshift: UseComboboxReturnValue<Choice>;
  found: Found;
  /** What was typed since the list opened. */
  query?: string;
  setQuery: (text?: string) => void;
  /** Takes a choice, or in a list gives it up if it is held. */
  choose: (choice: Choice) => void;
  /** Closes the list, and acts on text that was left in the input. */
  finish: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

/** Keeps Downshift's own handler for this event from running. */
export function keepFromDownshift(event: SyntheticEvent): void {
  Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
}

/** What was found, and after it the offer to add `text` if no option has that label. */
function withOffer(found: Found, text: string, chosen: readonly Choice[]): Found {
  const isKnown = withLabel([...found.choices, ...chosen], text).length > 0;
  if (!text || isKnown || found.status !== "ready") return found;
  const offer: Choice = { value: "", typed: text, label: text, isNew: true };
  return { ...found, choices: [...found.choices, offer] };
}

/**
 * Downshift opens the list, moves the highlight and links the parts. The value and the text are
 * kept here, because it reports changes a render late, when a form may have been submitted.
 */
export function useComboboxState(options: ComboboxStateOptions): ComboboxState {
  const { chosen, onChange, multiple, isLocked, newOption } = options;
  const [query, setQuery] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const text = query?.trim() ?? "";
  const existing = useChoices(options.choices, options.load, text, isOpen);
  const found = newOption ? withOffer(existing, text, chosen) : existing;
  const { choices } = found;
  const holds = (choice: Choice): boolean => chosen.some((held) => held.value === choice.value);

  function stateReducer(
    state: UseComboboxState<Choice>,
    { type, changes, inputValue }: UseComboboxStateChangeOptions<Choice>,
  ): Partial<UseComboboxState<Choice>> {
    const types = useCombobox.stateChangeTypes;
    // In a shadow root Downshift takes every click for one outside, so `finish` closes instead.
    if (type === types.InputBlur || type === types.MenuMouseLeave) return state;
    const placesCaret = type === types.InputClick && query;
    const isChoosing = type === types.ItemClick || type === types.InputKeyDownEnter;
    const goesOnChoosing = isChoosing && multiple && !query;
    if (placesCaret || goesOnChoosing) return state;

    if (!changes.isOpen || isLocked || type === types.InputKeyDownEscape) {
      return { isOpen: false, highlightedIndex: -1 };
    }
    if (type === types.InputChange) {
      return { isOpen: true, highlightedIndex: inputValue?.trim() ? 0 : -1 };
    }
    const opensAt = state.isOpen || multiple ? -1 : choices.findIndex(holds);
    return { isOpen: true, highlightedIndex: opensAt < 0 ? changes.highlightedIndex : opensAt };
  }

  const downshift = useCombobox<Choice>({
    items: choices as Choice[],
    isItemDisabled: (choice) => !!choice?.disabled,
    scrollIntoView() {},
    stateReducer,
  });
  if (downshift.isOpen !== isOpen) setOpen(downshift.isOpen);
  const active = isOpen ? choices[downshift.highlightedIndex] : undefined;

  function choose(choice: Choice): void {
    if (choice.disabled) return;
    setQuery(undefined);
    if (choice.isNew) newOption?.create(choice.label);
    else if (!holds(choice)) onChange(multiple ? [...chosen, choice] : [choice]);
    else if (multiple) onChange(chosen.filter((held) => held.value !== choice.value));
  }

  function finish(): void {
    downshift.closeMenu();
    setQuery(undefined);
    if (query === undefined) return;
    if (!text) {
      if (!multiple && chosen.length) onChange([]);
      return;
    }
    const match = matchLabel(existing.choices, text);
    if (match && !holds(match)) choose(match);
    const isKnown = withLabel([...existing.choices, ...chosen], text).length > 0;
    if (!isKnown && newOption?.isTextItself) newOption.create(text);
  }

  function onEnter(event: KeyboardEvent): void {
    // The form is about to be submitted, so the input must show what it holds.
    if (!isOpen) return finish();
    event.preventDefault();
    if (!active || active.disabled) keepFromDownshift(event);
    if (active) choose(active);
    else if (found.status === "failed") found.retry();
    else if (!text) finish();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    const movesCaret = !!query && (key === "Home" || key === "End");
    // Passing through a field must not have the app create something.
    const isTakenByTab = !!query && !multiple && !active?.isNew;
    const closesDialog = key === "Escape" && !isOpen;
    if (isLocked || isComposing(event) || movesCaret || closesDialog) keepFromDownshift(event);
    else if (key === "Enter") onEnter(event);
    else if (key === "Tab" && active && isTakenByTab) choose(active);
    else if (key === "Escape") {
      event.stopPropagation();
      setQuery(undefined);
    }
  }

  return { downshift, found, query, setQuery, choose, finish, onKeyDown };
}
