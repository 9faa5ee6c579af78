import { isGroup, joinName, own } from "../../schema/values";
import { copyOf, isSameValue } from "./values";

function isReshaped(rows: unknown[], before: unknown): boolean {
  if (!Array.isArray(before)) return rows.length > 0;
  const hasMoved = (row: unknown, index: number): boolean =>
    !isSameValue(row, before[index]) && before.some((other) => isSameValue(row, other));
  return rows.length !== before.length || rows.some(hasMoved);
}

/**
 * The lists in which rows have been added, removed or moved since the baseline, by the person or in
 * the `next` values. `keepDirtyValues` merges by position, which in such a list would mix one row's
 * values with another's.
 */
export function reshapedLists(
  value: unknown,
  baseline: unknown,
  next: unknown,
  name = "",
): [name: string, rows: unknown[]][] {
  if (Array.isArray(value)) {
    const isShifted = Array.isArray(next) && isReshaped(next, baseline);
    if (isShifted || isReshaped(value, baseline)) return [[name, copyOf(value)]];
  }
  const keys = Array.isArray(value) || isGroup(value) ? Object.keys(value) : [];
  return keys.flatMap((key) =>
    reshapedLists(own(value, key), own(baseline, key), own(next, key), joinName(name, key)),
  );
}
