"use client";

import { useId, type ChangeEvent, type ComponentProps, type MouseEvent } from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings, type RichFieldStrings } from "../../strings/rich-field";
import { after } from "../handlers";
import type { OptionValue } from "../options";
import type {
  ButtonElementProps,
  HiddenInputProps,
  InputElementProps,
  InputOptions,
} from "../support/types";
import { chipInputProps, useChips, type ChipBoxState } from "../support/use-chips";
import { useFormEvent } from "../support/use-form-event";
import { useNativeConstraints } from "../support/use-native-constraints";
import { usePopup, type PopupProps } from "../support/use-popup";
import { standInOf, type ComboboxStandIn } from "./stand-in";
import { useAutofill } from "./use-autofill";
import type { Found } from "./use-choices";
import { useChosen } from "./use-chosen";
import { keepFromDownshift, useComboboxState } from "./use-combobox-state";
import type { OptionSources } from "./use-known-options";
import { useNewOption, type CreateOptions } from "./use-new-option";
import { useOptionList, type OptionListState } from "./use-option-list";

/** The options that ComboboxField and `useComboboxInput` share. */
export interface ComboboxOptions extends OptionSources, CreateOptions {
  /** Holds a list of values. By default, whether the schema has a list here. */
  multiple?: boolean;
  /** Says that `options` are still on their way. */
  loading?: boolean;
  /** Called with the value, or the list of them, when the person changes it. */
  onValueChange?: (value: OptionValue | OptionValue[] | null) => void;
}

export interface ComboboxInputOptions extends InputOptions, ComboboxOptions {}

/** What an open list has to say besides its options. */
export interface ComboboxStatus {
  kind: "loading" | "failed" | "ready";
  text: string;
  /** For the button that loads the options again. Its text is among them. */
  retryButtonProps?: ButtonElementProps & { children: string };
}

export interface ComboboxInputState extends ChipBoxState, OptionListState {
  /** Scripts have not run yet: show the stand-in, and do not draw the box. */
  isPlain: boolean;
  /** A select or a text input. Draw it whenever it is given, hidden unless plain. */
  standIn?: ComboboxStandIn;
  /** For the text input in the box. */
  inputProps: InputElementProps;
  /** For the button that empties a single choice, while there is one. */
  clearButtonProps?: ButtonElementProps;
  /** For the arrow that opens the list. It is for a pointer only, so it is no button. */
  toggleProps: ComponentProps<"span">;
  /** For the element around the list and the status. Make it a child of the box. */
  popupProps: PopupProps;
  /** Given while the list is open and is loading, has failed, or has no options. */
  status?: ComboboxStatus;
  /** Draw an `<input>` for each. They post the value. */
  hiddenInputs: HiddenInputProps[];
  /** What just happened, for a live region that is not seen. */
  announcement: string;
  /** That a new option is being made or could not be, for a live region that is seen. */
  notice: string;
}

function statusOf(
  { status: kind, choices, retry }: Found,
  strings: RichFieldStrings,
): ComboboxStatus | undefined {
  if (kind === "loading") return { kind, text: strings.optionsLoading };
  if (kind === "ready") return choices.length ? undefined : { kind, text: strings.optionsEmpty };
  return {
    kind,
    text: strings.optionsFailed,
    // The focus stays in the input, where Enter does the same.
    retryButtonProps: {
      type: "button",
      tabIndex: -1,
      onClick: retry,
      children: strings.optionsRetry,
    },
  };
}

/** One option or several, from a list that is searched by typing. */
export function useComboboxInput(props: ComboboxInputOptions): ComboboxInputState {
  const { field, control, ref, multiple: isMultiple, loading, onValueChange, ...rest } = props;
  const { options, loadOptions, selectedOptions, loadSelected, ...own } = rest;
  const { creatable, onCreate, required: isMarkedRequired, ...input } = own;
  const { name, disabled } = field;
  const { readOnly } = input;
  const strings = useStrings(richFieldStrings);
  const constraints = useNativeConstraints({ name, control });
  const required = isMarkedRequired ?? constraints.required;
  const datalistId = useId();
  const isLocked = !!(disabled || readOnly);

  const value = useChosen({
    field,
    control,
    ref,
    readOnly,
    onValueChange,
    options,
    loadOptions,
    selectedOptions,
    loadSelected,
    takesText: !!creatable && !onCreate,
    multiple: isMultiple,
  });
  const { chosen, change, multiple, isPlain, inputRef } = value;
  const { newOption, notice, clearNotice } = useNewOption({ creatable, onCreate }, value);
  const state = useComboboxState({ ...value, onChange: change, isLocked, newOption });
  const { downshift, query, setQuery } = state;
  const { isOpen } = downshift;
  const list = useOptionList({ state, chosen, multiple });
  const popupProps = usePopup("list", isOpen, state.finish);
  const autofill = useAutofill(value, state);
  const text = query ?? (multiple ? "" : (chosen[0]?.label ?? ""));

  function finish(): void {
    autofill.takeSilentFill(text);
    state.finish();
  }
  // A submit from code or from a shortcut does not take the focus away first.
  useFormEvent(inputRef, "submit", finish, !isPlain);

  const box = useChips({
    inputRef,
    disabled,
    items: multiple ? chosen.map((one) => ({ ...one, isFixed: readOnly || one.disabled })) : [],
    onRemove: (index) => change(chosen.filter((_, at) => at !== index)),
    onLeave(event) {
      finish();
      after(input.onBlur, field.onBlur)(event);
    },
  });

  const inputProps = downshift.getInputProps(
    {
      ...input,
      ...chipInputProps(box, input),
      ref: inputRef,
      disabled,
      onChange(event: ChangeEvent<HTMLInputElement>) {
        value.clearNews();
        clearNotice();
        if (readOnly || autofill.takeEdit(event)) keepFromDownshift(event);
        else setQuery(event.target.value);
      },
      onClick: after(input.onClick, (event: MouseEvent<HTMLInputElement>) => {
        // Typing then starts a new search, and does not add to the chosen label.
        if (!isOpen && !isLocked) event.currentTarget.select();
      }),
      onKeyDown(event) {
        input.onKeyDown?.(event as never);
        state.onKeyDown(event);
      },
    },
    { suppressRefError: true },
  );
  const hasActiveOption = !!state.found.choices[downshift.highlightedIndex];
  const found: Found = loading ? { ...state.found, status: "loading" } : state.found;
  const status = isOpen ? statusOf(found, strings) : undefined;
  const listNews = isOpen ? strings.optionsFound(found.choices.length) : "";
  const isClearable = !multiple && chosen.length > 0 && !isLocked;
  const { ref: toggleRef, onClick: toggle } = downshift.getToggleButtonProps({
    disabled: isLocked,
  });

  function clear(): void {
    setQuery(undefined);
    change([]);
  }

  return {
    ...box,
    ...list,
    isPlain,
    popupProps,
    status,
    notice,
    standIn: standInOf({ ...value, field, datalistId, own: { ...input, required } }),
    hiddenInputs: value.hiddenInputs,
    announcement: status?.text || value.news || listNews,
    toggleProps: { ref: toggleRef, onClick: toggle, "aria-hidden": true },
    clearButtonProps: isClearable
      ? { type: "button", "aria-label": strings.clearChoice, tabIndex: -1, onClick: clear }
      : undefined,
    inputProps: {
      spellCheck: false,
      "aria-required": required,
      ...inputProps,
      "aria-labelledby": input["aria-labelledby"],
      "aria-activedescendant":
        (hasActiveOption && inputProps["aria-activedescendant"]) || undefined,
      value: text,
    },
  };
}
