"use client";

import { useCombobox, type UseComboboxReturnValue } from "downshift";
import { useState, type KeyboardEvent } from "react";
import { isComposing } from "./keys";
import { fold, type Choice } from "./search-options";
import { useChoices, type Found, type LoadChoices } from "./use-choices";

export interface ComboboxOptions {
  /** The chosen ones. Unless `multiple` is set there is at most one. */
  value: readonly Choice[];
  onValueChange: (value: Choice[]) => void;
  choices?: readonly Choice[];
  /** Finds the choices for what is typed. `choices` are then shown before anything is. */
  load?: LoadChoices;
  multiple?: boolean;
}

export interface ComboboxState {
  combobox: UseComboboxReturnValue<Choice>;
  found: Found;
  /** What was typed since the list opened. */
  query?: string;
  setQuery: (text?: string) => void;
  choose: (choice: Choice) => void;
  /** Closes the list, and acts on text that was left in the input. */
  finish: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

const { InputChange, InputClick, InputBlur, InputKeyDownEnter, InputKeyDownEscape, ItemClick } =
  useCombobox.stateChangeTypes;
const { MenuMouseLeave } = useCombobox.stateChangeTypes;

/**
 * Downshift opens the list, moves the highlight and links the parts. The value and the text are
 * kept here, because it reports changes a render late, when a form may have been submitted.
 */
export function useComboboxState(options: ComboboxOptions, isLocked?: boolean): ComboboxState {
  const { value, onValueChange, multiple } = options;
  const [query, setQuery] = useState<string>();
  const [isOpen, setOpen] = useState(false);
  const found = useChoices(options.choices, options.load, query?.trim() ?? "", isOpen);
  const { choices } = found;

  const combobox = useCombobox<Choice>({
    items: choices as Choice[],
    isItemDisabled: (choice) => !!choice?.disabled,
    scrollIntoView() {},
    stateReducer(state, { type, changes, inputValue }) {
      let { isOpen, highlightedIndex } = changes;
      if (type === InputChange) highlightedIndex = inputValue?.trim() ? 0 : -1;
      else if (type === MenuMouseLeave) return state;
      // A click that places the caret in a search is not meant to end it.
      else if (type === InputClick && query) return state;
      else if (multiple && (type === ItemClick || type === InputKeyDownEnter) && !query)
        return state;
      else if (isOpen && !state.isOpen && !multiple && value[0]) {
        const chosen = choices.findIndex((choice) => choice.value === value[0]!.value);
        if (chosen >= 0) highlightedIndex = chosen;
      }
      if (isLocked || type === InputBlur || type === InputKeyDownEscape) isOpen = false;
      return { isOpen, highlightedIndex: isOpen ? highlightedIndex : -1 };
    },
  });
  if (combobox.isOpen !== isOpen) setOpen(combobox.isOpen);
  const active = isOpen ? choices[combobox.highlightedIndex] : undefined;
  const holds = (choice: Choice): boolean => value.some((held) => held.value === choice.value);

  function choose(choice: Choice): void {
    if (choice.disabled) return;
    setQuery(undefined);
    if (!holds(choice)) onValueChange(multiple ? [...value, choice] : [choice]);
    else if (multiple) onValueChange(value.filter((held) => held.value !== choice.value));
  }

  function finish(): void {
    combobox.closeMenu();
    setQuery(undefined);
    if (query === undefined) return;
    const [match, rival] = choices.filter(({ label }) => fold(label) === fold(query));
    if (!query.trim()) {
      if (!multiple && value.length) onValueChange([]);
    } else if (match && !rival && !holds(match)) choose(match);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    // Home and End belong to the caret while there is a search, and Escape to a dialog once closed.
    let isOurs = !(query && (key === "Home" || key === "End"));
    if (isComposing(event) || isLocked || (key === "Escape" && !isOpen)) isOurs = false;
    else if (key === "Escape") {
      event.stopPropagation();
      setQuery(undefined);
    } else if (key === "Tab" && active && query && !multiple) {
      choose(active);
    } else if (key === "Enter" && isOpen) {
      event.preventDefault();
      isOurs = !!active && !active.disabled;
      if (active) choose(active);
      else if (found.status === "failed") found.retry();
      else if (!query?.trim()) finish();
    } else if (key === "Enter") {
      // The form is about to be submitted, so the input must show what it holds.
      finish();
    }
    if (!isOurs) Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
  }

  return { combobox, found, query, setQuery, choose, finish, onKeyDown };
}
