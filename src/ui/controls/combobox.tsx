"use client";

import { useState, type ComponentProps, type ReactElement } from "react";
import { cn } from "../cn";
import type { RichFieldStrings } from "../../core/strings/rich-field";
import { ChipBox, chipInputStyles } from "./chip-box";
import { LineIcon } from "./line-icon";
import { OptionList } from "./option-list";
import { OptionStatus, statusText } from "./option-status";
import { Popup } from "./popup";
import { RemoveButton } from "./remove-button";
import type { Choice } from "./search-options";
import { useComboboxState, type ComboboxOptions } from "./use-combobox-state";

export interface ComboboxProps
  extends Omit<ComponentProps<"input">, "value" | "onChange">, ComboboxOptions {
  /** Says that `choices` are still on their way. */
  isLoading?: boolean;
  strings: RichFieldStrings;
}

/** A text box that searches a list, from which one option or several are chosen. */
export function Combobox(props: ComboboxProps): ReactElement {
  const { value, onValueChange, choices, load, multiple, isLoading, ...rest } = props;
  const { strings, className, onBlur, ...input } = rest;
  const isLocked = input.disabled || input.readOnly;
  const [news, setNews] = useState("");

  function change(next: Choice[]): void {
    const gone = value.find((choice) => !next.includes(choice));
    if (multiple)
      setNews(gone ? strings.itemRemoved(gone.label) : strings.itemsAdded([next.at(-1)!.label]));
    onValueChange(next);
  }

  const state = useComboboxState(
    { value, onValueChange: change, choices, load, multiple },
    isLocked,
  );
  const { combobox, query, setQuery } = state;
  const { isOpen } = combobox;
  const found = isLoading ? { ...state.found, status: "loading" as const } : state.found;
  const count = found.choices.length;
  const isClearable = !multiple && value.length > 0 && !isLocked;
  const inputProps = combobox.getInputProps({
    ...input,
    onChange(event) {
      setQuery((event.target as HTMLInputElement).value);
      setNews("");
    },
    onClick(event) {
      input.onClick?.(event);
      // Typing then starts a new search, and does not add to the chosen label.
      if (!isOpen && !isLocked) (event.target as HTMLInputElement).select();
    },
    onKeyDown(event) {
      input.onKeyDown?.(event);
      state.onKeyDown(event);
    },
  });

  return (
    <ChipBox
      className={cn(isClearable ? "pe-14" : "pe-8", className)}
      chips={(multiple ? value : []).map(({ label, disabled }) => ({
        label,
        isFixed: input.readOnly || disabled,
      }))}
      removeLabel={strings.removeItem}
      disabled={input.disabled}
      announcement={
        isOpen ? statusText(found, strings) || news || strings.optionsFound(count) : news
      }
      onRemove={(index) => change(value.filter((_, at) => at !== index))}
      onEnter={(labels) => setNews(strings.itemsHeld(labels))}
      // Downshift would take a tap on a chip or on the retry button for one outside.
      onTouchEnd={(event) => event.stopPropagation()}
      onLeave={(event) => {
        state.finish();
        onBlur?.(event as never);
      }}
    >
      <input
        data-slot="combobox-input"
        spellCheck={false}
        {...inputProps}
        aria-labelledby={input["aria-labelledby"]}
        aria-activedescendant={
          (found.choices[combobox.highlightedIndex] && inputProps["aria-activedescendant"]) ||
          undefined
        }
        placeholder={value.length && multiple ? undefined : input.placeholder}
        value={query ?? ((!multiple && value[0]?.label) || "")}
        className={chipInputStyles}
      />
      {isClearable && (
        <RemoveButton
          aria-label={strings.clearChoice}
          tabIndex={-1}
          className="absolute end-8 top-1.25"
          onClick={() => {
            setQuery(undefined);
            change([]);
          }}
        />
      )}
      <span
        // For a pointer only: the keyboard and screen readers open the list from the input.
        {...combobox.getToggleButtonProps({ disabled: isLocked })}
        {...{ disabled: undefined, tabIndex: undefined }}
        data-slot="combobox-toggle"
        aria-hidden
        className="absolute end-0 top-0 flex h-8.5 w-8 cursor-default items-center justify-center text-muted-foreground"
      >
        <LineIcon path="m4 6 4 4 4-4" />
      </span>
      <Popup isOpen={isOpen}>
        <OptionList
          combobox={combobox}
          choices={found.choices}
          selected={new Set(value.map((choice) => choice.value))}
          onChoose={state.choose}
          multiple={multiple}
          label={strings.optionsList}
          query={query}
        />
        {isOpen && <OptionStatus found={found} strings={strings} />}
      </Popup>
    </ChipBox>
  );
}
