"use client";

import type { UseComboboxReturnValue } from "downshift";
import { useEffect, useRef, useState, type ReactElement } from "react";
import { cn } from "../cn";
import { LineIcon } from "./line-icon";
import type { Choice } from "./search-options";

/** A longer list draws only the rows near those in view, and so gives each row one line. */
const MAX_WHOLE = 100;
const ROW_REM = 2;
const ROWS_BEFORE = 12;
const ROWS_DRAWN = 36;

export interface OptionListProps {
  combobox: UseComboboxReturnValue<Choice>;
  choices: readonly Choice[];
  selected: ReadonlySet<string>;
  onChoose: (choice: Choice) => void;
  multiple?: boolean;
  label: string;
  /** The list goes back to its top when this changes. */
  query?: string;
}

/** The listbox of a combobox. */
export function OptionList(props: OptionListProps): ReactElement {
  const { combobox, choices, selected, onChoose, multiple, label, query } = props;
  const { isOpen, highlightedIndex: active } = combobox;
  const list = useRef<HTMLDivElement>(null);
  const [pointed, setPointed] = useState(-1);
  const [topRow, setTopRow] = useState(0);

  useEffect(() => void (list.current!.scrollTop = 0), [query]);
  // A row under the pointer is left where it is, even if it is half out of view.
  if (pointed >= 0 && pointed !== active) setPointed(-1);
  useEffect(() => {
    const row = list.current!.querySelector<HTMLElement>("[data-active]");
    if (row && pointed < 0) reveal(row, list.current!);
  }, [active, isOpen, pointed]);

  const count = isOpen ? choices.length : 0;
  const isWindowed = count > MAX_WHOLE;
  const first = isWindowed ? Math.max(0, Math.min(topRow - ROWS_BEFORE, count - ROWS_DRAWN)) : 0;
  const rows = Array.from({ length: isWindowed ? ROWS_DRAWN : count }, (_, row) => first + row);
  // `aria-activedescendant` points at this row, wherever the list is scrolled to.
  if (active >= 0 && active < count && !rows.includes(active))
    rows[active < first ? "unshift" : "push"](active);

  return (
    <div
      // eslint-disable-next-line react-hooks/refs -- the getter only merges the ref with its own
      {...combobox.getMenuProps({ ref: list, "aria-label": label })}
      data-slot="option-list"

      aria-multiselectable={multiple}
      hidden={!count}
      tabIndex={-1}
      onScroll={({ currentTarget: { scrollTop, scrollHeight } }) =>
        setTopRow(isWindowed ? Math.floor((scrollTop / scrollHeight) * count) : 0)
      }
      className="relative min-h-0 overflow-y-auto overscroll-contain p-1 outline-none"
    >
      <div style={isWindowed ? { height: `${count * ROW_REM}rem` } : undefined}>
        {rows.map((index) => {
          const choice = choices[index]!;
          const isSelected = selected.has(choice.value);
          return (
            <div
              key={index}
              {...combobox.getItemProps({
                item: choice,
                index,
                onClick: () => onChoose(choice),
                onMouseMove: () => setPointed(index),
              })}
              data-slot="option"
              data-active={index === active ? "" : undefined}
              aria-selected={isSelected}
              aria-setsize={count}
              aria-posinset={index + 1}
              title={isWindowed ? choice.label : undefined}
              style={isWindowed ? { top: `${index * ROW_REM + 0.25}rem` } : undefined}
              className={cn(
                "box-border flex min-h-8 items-center justify-between gap-2 rounded-sm px-2 py-1",
                "-outline-offset-1 outline-input aria-disabled:opacity-50",
                "data-active:bg-accent data-active:text-accent-foreground data-active:outline-1",
                "forced-colors:data-active:-outline-offset-2 forced-colors:data-active:outline-2",
                isWindowed && "absolute inset-x-1 h-8",
              )}
            >
              <bdi data-slot="option-label" className={isWindowed ? "truncate" : "wrap-anywhere"}>
                {choice.label}
              </bdi>
              {isSelected && <LineIcon path="m3 8.5 3.5 3.5L13 4.5" />}
            </div>
          );
        })}
      </div>
    </div>
  );
}

/** Not `scrollIntoView`, which would also move the page. */
function reveal({ offsetTop, offsetHeight }: HTMLElement, list: HTMLElement): void {
  const least = offsetTop + offsetHeight + 4 - list.clientHeight;
  list.scrollTop = Math.min(Math.max(list.scrollTop, least), offsetTop - 4);
}
