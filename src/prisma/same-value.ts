import { isGroup, itemsOf, own } from "../schema/values";

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Whether two values of a column are equal. In doubt they are not, so that no edit is dropped. */
export function isSameValue(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isObject(first) || !isObject(second)) return false;
  if (isGroup(first) && isGroup(second)) {
    const keys = Object.keys({ ...first, ...second });
    return keys.every((key) => isSameValue(own(first, key), own(second, key)));
  }
  if (first.constructor !== second.constructor) return false;
  // A Date, a Decimal or a URL.
  if ("toJSON" in first) return JSON.stringify(first) === JSON.stringify(second);
  const [items, others] = [itemsOf(first), itemsOf(second)];
  if (!items || items.length !== others?.length) return false;
  return items.every((item, index) => isSameValue(item, others[index]));
}
