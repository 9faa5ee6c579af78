"use client";

import {
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type CSSProperties,
  type UIEvent,
} from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { useStableCallback } from "../support/use-stable-callback";
import type { Choice } from "./search-options";
import type { ComboboxState } from "./use-combobox-state";

/** A longer list draws only the rows near those in view, and so gives its rows one height. */
const MAX_WHOLE = 100;
const ONE_LINE_REM = 2;
const TWO_LINES_REM = 3;
const ROWS_BEFORE = 12;
const ROWS_DRAWN = 36;
const REVEAL_MARGIN = 4;

/** One option that is to be drawn. */
export interface ListedOption {
  /** For React's `key`. */
  key: number;
  label: string;
  /** Its second line. */
  description?: string;
  isSelected: boolean;
  /** This row makes an option of the typed text. */
  isNew: boolean;
  /** For its element. That has `data-active` while it is highlighted. */
  optionProps: ComponentProps<"div">;
}

/** The parts of a combobox's list. */
export interface OptionListState {
  /** For the element that scrolls. */
  listProps: ComponentProps<"div">;
  /** For one element inside that, around the options. */
  rowsProps: { style?: CSSProperties };
  /** The options to draw: all of a short list, and those near the view of a long one. */
  options: ListedOption[];
  /** The list is long, so each option has a fixed height, which its text must not outgrow. */
  isWindowed: boolean;
}

export interface OptionListOptions {
  state: ComboboxState;
  chosen: readonly Choice[];
  multiple: boolean;
}

/** Not `scrollIntoView`, which would also move the page. */
function reveal(row: Element, list: HTMLElement): void {
  const view = list.getBoundingClientRect();
  const { top, bottom } = row.getBoundingClientRect();
  const below = Math.max(0, bottom + REVEAL_MARGIN - view.bottom);
  list.scrollTop += Math.min(below, top - REVEAL_MARGIN - view.top);
}

/** The rows near `topRow`, and the active one, at which `aria-activedescendant` points. */
function windowOf(count: number, topRow: number, active: number): number[] {
  const first = Math.max(0, Math.min(topRow - ROWS_BEFORE, count - ROWS_DRAWN));
  const rows = Array.from({ length: ROWS_DRAWN }, (_, row) => first + row);
  if (active < 0 || active >= count || rows.includes(active)) return rows;
  return active < first ? [active, ...rows] : [...rows, active];
}

export function useOptionList(options: OptionListOptions): OptionListState {
  const { state, chosen, multiple } = options;
  const strings = useStrings(richFieldStrings);
  const { downshift, query } = state;
  const { isOpen, highlightedIndex: active } = downshift;
  const choices = isOpen ? state.found.choices : [];
  const [list, setList] = useState<HTMLElement | null>(null);
  const [topRow, setTopRow] = useState(0);
  const pointed = useRef(-1);
  const notePointed = useStableCallback((index: number) => {
    pointed.current = index;
  });

  useEffect(() => {
    list?.scrollTo?.({ top: 0 });
  }, [list, query]);
  useEffect(() => {
    const row = list?.querySelector("[data-active]");
    // A row under the pointer is left where it is, even if it is half out of view.
    if (row && pointed.current !== active) reveal(row, list!);
    pointed.current = -1;
  }, [list, active, isOpen]);

  const count = choices.length;
  const isWindowed = count > MAX_WHOLE;
  const selected = new Set(chosen.map((choice) => choice.value));
  const rowRem = choices.some((choice) => choice.description) ? TWO_LINES_REM : ONE_LINE_REM;
  const rowStyle = (index: number): CSSProperties => ({
    position: "absolute",
    insetInline: 0,
    top: `${index * rowRem}rem`,
    height: `${rowRem}rem`,
  });

  function listed(index: number): ListedOption {
    const choice = choices[index]!;
    const { description, isNew = false } = choice;
    const label = isNew ? strings.optionCreate(choice.label) : choice.label;
    const isSelected = selected.has(choice.value);
    const optionProps = {
      ...downshift.getItemProps({
        item: choice,
        index,
        onClick: () => state.choose(choice),
        onMouseMove: () => notePointed(index),
      }),
      "data-active": index === active ? "" : undefined,
      "aria-selected": isSelected,
      "aria-setsize": count,
      "aria-posinset": index + 1,
      ...(isWindowed && { title: label, style: rowStyle(index) }),
    };
    return { key: index, label, description, isSelected, isNew, optionProps };
  }

  function onScroll({ currentTarget: { scrollTop, scrollHeight } }: UIEvent): void {
    setTopRow(isWindowed ? Math.floor((scrollTop / scrollHeight) * count) : 0);
  }

  return {
    isWindowed,
    options: (isWindowed ? windowOf(count, topRow, active) : [...choices.keys()]).map(listed),
    rowsProps: isWindowed
      ? { style: { position: "relative", height: `${count * rowRem}rem` } }
      : {},
    listProps: {
      // The list is not drawn until scripts run.
      ...downshift.getMenuProps({ "aria-label": strings.optionsList }, { suppressRefError: true }),
      ref: setList,
      "aria-multiselectable": multiple || undefined,
      hidden: !count,
      tabIndex: -1,
      onScroll,
    },
  };
}
