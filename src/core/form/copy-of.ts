import { isGroup } from "../../schema/values";

/** A deep copy of groups and lists, since React Hook Form edits its own in place. */
export function copyOf<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  if (!isGroup(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, copyOf(item)]),
  ) as Value;
}
