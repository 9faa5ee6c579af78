import { isGroup, itemsOf } from "../../schema/values";
import type { Posted } from "../../wire/decode";
import { MAX_NAME_LENGTH, Refusal, type Limits } from "../../wire/limits";
import { checkSize } from "../check-size";

/** Parses JSON text. `JSON.parse` builds everything at once, so its size is checked beforehand. */
export function parseJson(text: string, limits: Limits): unknown {
  let depth = 0;
  let commas = 0;
  let stringLength = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      const start = at;
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
      stringLength = at - start - 1;
    } else if (character === "{" || character === "[") {
      // An empty list or group may stand at the deepest place.
      if (++depth > limits.depth + 1) throw new Refusal("depth");
    } else if (character === "}" || character === "]") depth--;
    else if (character === "," && ++commas >= limits.entries) throw new Refusal("entries");
    else if (character === ":" && stringLength > MAX_NAME_LENGTH) throw new Refusal("malformed");
  }
  return JSON.parse(text);
}

/** The entries of typed data: each of its keys is a name, and its values stay as they are. */
export function readTyped(data: unknown, limits: Limits): Posted {
  if (!isGroup(data)) throw new Refusal("malformed");
  checkSize(data, limits);
  return { entries: Object.entries(plainCopy(data, limits.depth) as object), isJson: true };
}

/** A copy that is ours to change, with a Map as a group, a Set as a list, and no `__proto__` key. */
function plainCopy(value: unknown, depthLeft: number): unknown {
  if (depthLeft < 0) throw new Refusal("depth");
  const members = value instanceof Map ? [...value] : isGroup(value) && Object.entries(value);
  if (members) {
    const kept = members.filter(([key]) => key !== "__proto__");
    return Object.fromEntries(kept.map(([key, member]) => [key, plainCopy(member, depthLeft - 1)]));
  }
  const rows = ArrayBuffer.isView(value) ? undefined : itemsOf(value);
  return rows?.map((row) => plainCopy(row, depthLeft - 1)) ?? value;
}
