"use client";

import { useId, type FocusEvent, type HTMLAttributes, type RefObject } from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { joinIds } from "../handlers";
import { answerProps } from "./answer";
import { onChipKeyDown } from "./chip-keys";
import { leaves } from "./dom";
import type { ButtonElementProps, InputElementProps } from "./types";

/** A tag or a chosen option, drawn before the input. */
export interface Chip {
  /** For React's `key`. A chip keeps it, and so the focus, when one before it goes. */
  key: string;
  label: string;
  /** The schema refuses this item. */
  isInvalid: boolean;
  /** For its remove button. A chip that cannot be removed has none. */
  removeButtonProps?: ButtonElementProps;
}

/** The parts of a box that has chips before its input. It is one tab stop. */
export interface ChipBoxState {
  /** For the element around the chips and the input. */
  boxProps: Pick<HTMLAttributes<HTMLElement>, "onKeyDown" | "onMouseDown" | "onBlur">;
  chips: Chip[];
  /** For the element around the chips alone. */
  chipGroupProps: Pick<HTMLAttributes<HTMLElement>, "role" | "aria-label">;
  /** For a `<span>` that tells a screen reader what the box holds. It is never seen. */
  summaryProps: { id: string; hidden: true; children?: string };
}

export interface ChipsOptions {
  inputRef: RefObject<HTMLInputElement | null>;
  items: readonly { label: string; isFixed?: boolean; isInvalid?: boolean }[];
  disabled?: boolean;
  onRemove: (index: number) => void;
  /** Called when the focus goes to something else on the page. */
  onLeave: (event: FocusEvent<HTMLInputElement>) => void;
}

function uniqueKeys(labels: string[]): string[] {
  const counts = new Map<string, number>();
  return labels.map((label) => {
    const count = counts.get(label) ?? 0;
    counts.set(label, count + 1);
    return `${count} ${label}`;
  });
}

export function useChips(options: ChipsOptions): ChipBoxState {
  const { inputRef, items, disabled, onRemove, onLeave } = options;
  const strings = useStrings(richFieldStrings);
  const id = useId();
  const labels = items.map(({ label }) => label);
  const keys = uniqueKeys(labels);

  const removeButtonProps = (index: number) => ({
    type: "button" as const,
    "aria-label": strings.removeItem(labels[index]!),
    "data-chip-remove": "",
    tabIndex: -1,
    disabled,
    onClick() {
      inputRef.current?.focus();
      onRemove(index);
    },
  });

  return {
    chips: items.map(({ label, isFixed, isInvalid = false }, index) => ({
      key: keys[index]!,
      label,
      isInvalid,
      removeButtonProps: isFixed ? undefined : removeButtonProps(index),
    })),
    // On a button outside a toolbar, Orca takes the arrow keys for its own browsing.
    chipGroupProps: items.some(({ isFixed }) => !isFixed)
      ? { role: "toolbar", "aria-label": strings.chosenItems }
      : {},
    summaryProps: {
      id,
      hidden: true,
      children: labels.length ? strings.itemsHeld(labels) : undefined,
    },
    boxProps: {
      onKeyDown: (event) => onChipKeyDown(event, inputRef.current!),
      onMouseDown(event) {
        if (event.target === inputRef.current) return;
        event.preventDefault();
        inputRef.current?.focus();
      },
      onBlur(event) {
        if (leaves(event, event.currentTarget)) onLeave(event as FocusEvent<HTMLInputElement>);
      },
    },
  };
}

/** What the chips change about the input after them, whose own props are `own`. */
export function chipInputProps(
  { chips, summaryProps }: ChipBoxState,
  own: InputElementProps,
): InputElementProps {
  // The box calls the caller's `onBlur`, once the focus has left the chips too.
  if (!chips.length) return { onBlur: undefined };
  return {
    onBlur: undefined,
    placeholder: undefined,
    "aria-describedby": joinIds(summaryProps.id, own["aria-describedby"]),
    ...answerProps(chips.map(({ label }) => label)),
  };
}
