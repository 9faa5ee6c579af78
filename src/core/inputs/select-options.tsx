import type { ReactElement } from "react";
import { optionText, type FieldOption } from "./options";

/** Options under a heading. */
export interface SelectOptionGroup {
  /** The heading. */
  label: string;
  /** The options beneath it. */
  options: readonly FieldOption<string>[];
  /** Disables them all. */
  disabled?: boolean;
}

export type SelectOption = FieldOption<string> | SelectOptionGroup;

/** Every option, in or out of a group. */
export function flatOptions(options: readonly SelectOption[]): FieldOption<string>[] {
  return options.flatMap((entry) =>
    "options" in entry
      ? entry.options.map((option) => (entry.disabled ? { ...option, disabled: true } : option))
      : entry,
  );
}

export function drawOption(entry: SelectOption, index: number): ReactElement {
  return "options" in entry ? (
    <optgroup key={index} label={entry.label} disabled={entry.disabled}>
      {entry.options.map(drawOption)}
    </optgroup>
  ) : (
    <option key={index} value={optionText(entry.value)} disabled={entry.disabled}>
      {entry.label}
    </option>
  );
}
