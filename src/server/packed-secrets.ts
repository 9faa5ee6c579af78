import { childrenOf, metaOf, type Plan } from "../schema/plan";
import { isSecretField } from "../schema/secrets";

/** A lazy schema can make new schemas for ever. */
const MAX_PARTS = 1000;

const answers = new WeakMap<Plan, boolean>();

/**
 * Whether one text is unpacked into something that holds a secret, as JSON is into a group with a
 * password. The secret cannot be cut out of the text, so a reply withholds all of it.
 */
export function packsSecret(plan: Plan): boolean {
  if (!plan.preprocessed && !plan.piped.length) return false;
  if (!answers.has(plan)) answers.set(plan, metaOf(plan).secret !== false && holdsSecret(plan));
  return answers.get(plan)!;
}

function holdsSecret(plan: Plan): boolean {
  const parts = new Set([plan]);
  for (const part of parts) {
    if (parts.size > MAX_PARTS) break;
    const { fields, item } = childrenOf(part);
    if (isSecretField(part, "", false)) return true;
    if ([...fields].some(([key, field]) => isSecretField(field, key, false))) return true;
    for (const next of [...part.piped, ...(part.branches ?? []), ...fields.values(), item]) {
      if (next) parts.add(next);
    }
  }
  return false;
}
