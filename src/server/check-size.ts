import { isGroup } from "../schema/values";
import { Refusal, type Limits } from "../wire/limits";

/** Holds a value that came with its own structure to the limits of one that is posted by names. */
export function checkSize(whole: unknown, limits: Limits, startDepth = 0): void {
  let entries = 0;
  let listSlots = 0;
  function visit(value: unknown, depth: number): void {
    if (depth > limits.depth) throw new Refusal("depth");
    const members = Array.isArray(value) ? value : isGroup(value) ? Object.values(value) : [];
    if (members === value) {
      if (members.length > limits.listItems) throw new Refusal("listItems");
      if ((listSlots += members.length) > limits.listSlots) throw new Refusal("listSlots");
    }
    if (!members.length && ++entries > limits.entries) throw new Refusal("entries");
    for (const member of members) visit(member, depth + 1);
  }
  visit(whole, startDepth);
}
