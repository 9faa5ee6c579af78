import type { Plan } from "../schema/plan";
import type { Issue } from "../schema/validate";
import { dottedName, type Values } from "../schema/values";
import type { PostedEntry } from "../wire/decode";
import type { SubmissionResult } from "../wire/result";
import { echo } from "./echo";
import { inPostedOrder } from "./error-order";
import type { ReplyOptions } from "./types";

/** What a submission came to, before the app has its say. */
export interface Outcome {
  status: SubmissionResult["status"];
  issues?: Pick<Issue, "name" | "message">[];
  /** Left out when the submission was refused unread. Worked out only if there is a reply. */
  typed?: { plan: Plan; getValues: () => Values };
  entries?: readonly PostedEntry[];
  reset?: boolean;
}

export function reply(outcome: Outcome, options: ReplyOptions = {}): SubmissionResult {
  const added = [
    ...(options.formErrors ?? []).map((message) => ({ name: "", message })),
    ...Object.entries(options.fieldErrors ?? {}).flatMap(([name, messages = []]) =>
      messages.map((message) => ({ name, message })),
    ),
  ];
  const errors = new Map<string, string[]>();
  for (const { name: spelt, message } of [...(outcome.issues ?? []), ...added]) {
    const name = spelt.includes("[") ? dottedName(spelt) : spelt;
    const messages = errors.get(name);
    if (!messages) errors.set(name, [message]);
    else if (!messages.includes(message)) messages.push(message);
  }
  const hasErrors = errors.size > 0;
  const formErrors = errors.get("") ?? [];
  errors.delete("");
  const names = inPostedOrder([...errors.keys()], outcome.entries ?? []);

  const result: SubmissionResult = {
    status: added.length ? "error" : outcome.status,
    values: {},
    formErrors,
    fieldErrors: Object.fromEntries(names.map((name) => [name, errors.get(name)!])),
  };
  if ((options.reset || outcome.reset) && !hasErrors) return { ...result, reset: true };

  const hidden = (options.hideFields ?? []).map(dottedName);
  if (outcome.typed) {
    const { values, numbers, packed } = echo(
      outcome.typed.plan,
      outcome.typed.getValues(),
      new Set(hidden),
    );
    result.values = values;
    for (const name of packed) hidden.push(name);
    if (Object.keys(numbers).length) result.numbers = numbers;
  }
  if (hidden.length) result.hidden = hidden;
  return result;
}
