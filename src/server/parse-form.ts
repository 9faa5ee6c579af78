import { readDate } from "../schema/dates";
import { formatBytes, formatMessage, type Messages } from "../schema/messages";
import { planOf } from "../schema/plan";
import type { Verdict } from "../schema/validate";
import { dottedName, isWithin, type Values } from "../schema/values";
import type { Schema } from "../schema/zod";
import { assertZod4, libraryOf } from "../schema/zod-version";
import { decode, type PostedEntry } from "../wire/decode";
import { INTENT_PREFIX, parseIntent, type Intent } from "../wire/intents";
import { defaultLimits, limitMessageKey, Refusal, type Limits } from "../wire/limits";
import { HONEYPOT_NAME, INTENT_NAME } from "../wire/names";
import type { SubmissionResult } from "../wire/result";
import { judge } from "./judge";
import { prepareListEdit } from "./list-edit";
import { localize, numberReadersFor } from "./localized-text";
import { readInput, type FormInput } from "./input/read-input";
import { reply, type Outcome } from "./reply";
import type { ErrorReason, ParseOptions, ReplyOptions, Submission } from "./types";

/** `JSON.parse` builds everything before a limit can be checked. */
const MAX_INTENT_LENGTH = 100_000;

type Conclusion = Outcome & { value?: unknown; reason?: ErrorReason };

/** Reads and judges a posted form. Nothing that a client sends makes it throw. */
export async function parseForm<S extends Schema>(
  input: FormInput,
  options: ParseOptions<S>,
): Promise<Submission<S>> {
  const limits = limitsFrom(options.limits);
  // An unknown zone throws now, and not on the day that somebody posts a time.
  if (options.timeZone) readDate("2000-01-01T00:00", options.timeZone);
  if (options.locale) Intl.getCanonicalLocales(options.locale);
  if (typeof options.schema !== "function" || libraryOf(options.schema)) assertZod4(options.schema);
  let intent = "submit";
  let entries: readonly PostedEntry[] = [];
  let typed: Outcome["typed"];
  let conclusion: Conclusion;
  try {
    const posted = await readInput(input, limits);
    entries = posted.entries;
    const pressed = readIntent(entries);
    if (pressed) intent = typeof pressed === "string" ? pressed : INTENT_PREFIX + pressed.type;
    const schema = typeof options.schema === "function" ? options.schema(intent) : options.schema;
    // The app's function may well be a lookup, and the client chooses the key.
    if (intent !== "submit" && !schema?._zod && !libraryOf(schema)) throw new Refusal("malformed");

    const { values, locales } = decode(schema, posted, limits);
    const numberReaders = numberReadersFor(locales);
    const getValues = (): Values =>
      numberReaders ? (localize(values, numberReaders) as Values) : values;
    const plan = planOf(schema);
    typed = { plan, getValues };

    if (!pressed) throw new Refusal("malformed");
    if (options.honeypot && entries.some(([name, value]) => name === HONEYPOT_NAME && value)) {
      throw new Refusal("spam");
    }
    if (typeof pressed === "string" || pressed.type === "validate") {
      const verdict = await judge(
        plan,
        values,
        { ...options, numberReaders },
        limits,
        posted.isJson,
      );
      conclusion = conclude(verdict, pressed);
    } else if (pressed.type === "reset") {
      conclusion = { status: "idle", reset: true };
    } else {
      const edit = prepareListEdit(schema, values, pressed, limits);
      typed = { plan, getValues: () => edit(getValues()) };
      conclusion = { status: "idle" };
    }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    conclusion = refuse(error, limits, options.messages);
    if (conclusion.reason === "limit") typed = undefined;
  }

  const { issues, reset, ...visible } = conclusion;
  const outcome = { status: conclusion.status, issues, reset, typed, entries };
  const replyWith = (replyOptions?: ReplyOptions): SubmissionResult => reply(outcome, replyOptions);
  return { ...visible, intent, reply: replyWith } as Submission<S>;
}

function limitsFrom(changes: Partial<Limits> = {}): Limits {
  const limits = { ...defaultLimits };
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) continue;
    // NaN would turn the limit off without a word.
    if (!(value >= 0)) throw new RangeError(`limits.${name} must be a number, 0 or more.`);
    limits[name as keyof Limits] = value;
  }
  return limits;
}

/** `undefined` if it is malformed. */
function readIntent(entries: readonly PostedEntry[]): Intent | string | undefined {
  let text: unknown = "submit";
  for (const entry of entries) if (entry[0] === INTENT_NAME) text = entry[1] || "submit";
  return typeof text === "string" && text.length <= MAX_INTENT_LENGTH
    ? parseIntent(text)
    : undefined;
}

function conclude(verdict: Verdict<unknown>, pressed: string | { name?: string }): Conclusion {
  if (typeof pressed === "string") {
    return verdict.success
      ? { status: "success", value: verdict.value }
      : { status: "error", reason: "invalid", issues: verdict.issues };
  }
  const scope = dottedName(pressed.name ?? "");
  const issues = verdict.success
    ? []
    : verdict.issues.filter(({ name }) => isWithin(dottedName(name), scope));
  return { status: "idle", issues };
}

function refuse({ reason }: Refusal, limits: Limits, messages?: Partial<Messages>): Conclusion {
  if (reason === "malformed" || reason === "encoding" || reason === "spam") {
    const message = formatMessage(reason, "", messages);
    return {
      status: "error",
      reason: reason === "spam" ? reason : "malformed",
      issues: [{ name: "", message }],
    };
  }
  const figure =
    reason === "bodyBytes" ? formatBytes(limits[reason]) : reason !== "work" && limits[reason];
  const message = formatMessage(limitMessageKey(reason), figure, messages);
  return { status: "error", reason: "limit", issues: [{ name: "", message }] };
}
