import { isGroup, itemsOf, own, toPosted } from "../../schema/values";
import { withValue } from "../fields/posted-values";
import { copyOf, isSameValue } from "../hook-form/values";

/** One value that differs from what is saved. A list changes as a whole, as its rows can move. */
export interface Change {
  path: string[];
  value: unknown;
  /** What is saved at that path. */
  was: unknown;
}

/** `register` gives an empty box as `NaN` with `valueAsNumber`, and as an invalid date with `valueAsDate`. */
function asAnswer(value: unknown): unknown {
  return Number.isNaN(value instanceof Date ? value.getTime() : value) ? "" : value;
}

function isUnanswered(value: unknown): boolean {
  if (isGroup(value)) return Object.values(value).every(isUnanswered);
  return value == null || asAnswer(value) === "" || value === false || itemsOf(value)?.length === 0;
}

/** Whether two values say the same, as `12` and `"12"` do, or a blank and nothing at all. */
export function isSameAnswer(a: unknown, b: unknown): boolean {
  if (a === undefined || b === undefined) return isUnanswered(a ?? b);
  if (isGroup(a) && isGroup(b)) {
    return Object.keys({ ...a, ...b }).every((key) => isSameAnswer(own(a, key), own(b, key)));
  }
  const [these, those] = [itemsOf(a), itemsOf(b)];
  if (!these || !those) return isSameValue(toPosted(asAnswer(a)), toPosted(asAnswer(b)));
  return these.length === those.length && these.every((item, i) => isSameAnswer(item, those[i]));
}

/**
 * How `value` differs from `was`. A key that has gone is a field that was unregistered, and no
 * change, unless `isRecord` says that the keys of its group are data.
 */
export function changesBetween(
  was: unknown,
  value: unknown,
  isRecord: (path: string[]) => boolean,
  path: string[] = [],
): Change[] {
  const hasLostKey = (group: object): boolean =>
    isGroup(was) && Object.keys(was).some((key) => !Object.hasOwn(group, key));
  if (isGroup(value) && !(path.length && hasLostKey(value) && isRecord(path))) {
    return Object.keys(value).flatMap((key) =>
      changesBetween(own(was, key), value[key], isRecord, [...path, key]),
    );
  }
  return isSameAnswer(was, value) ? [] : [{ path, value: copyOf(value), was }];
}

export function withChanges<Values>(
  values: Values,
  changes: readonly Omit<Change, "was">[],
): Values {
  let result: unknown = values;
  for (const { path, value } of changes) result = withValue(result, path, value);
  return result as Values;
}
