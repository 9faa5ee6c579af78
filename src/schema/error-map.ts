import { config, type $ZodErrorMap, type $ZodRawIssue } from "zod/v4/core";
import { en } from "zod/v4/locales";
import { DAY } from "./dates";
import {
  fillMessage,
  formatBytes,
  givenMessage,
  valueMessage,
  type ValueMessageKey,
} from "./messages";
import type { ValidateOptions } from "./options";
import { refusesEmpty } from "./rules";
import { causeOf } from "./unreadable";
import { own } from "./values";
import { checksOf, classOf, type Schema } from "./zod";

type Wording = [key: ValueMessageKey, limit?: unknown, day?: Date];

const MINUTE = 60_000;

let english: $ZodErrorMap | undefined;

/**
 * Words an issue that has no message from its own schema. In order: the app's `messages`, its Zod
 * error map, its Zod locale, our table. A failed union gets `""`: its nearest branch speaks for it.
 */
export function errorMap(options: ValidateOptions): $ZodErrorMap {
  return (issue) => {
    if (issue.code === "invalid_union" && issue.errors?.length) return "";
    if (issue.code === "invalid_key") return issue.issues?.[0]?.message;
    const [key, limit, day] = wordingOf(issue, options);
    const ownMessage = key === "required" ? blankMessage(issue) : undefined;
    if (ownMessage) return ownMessage;
    const given = givenMessage(key, options.messages);
    if (given) return fillMessage(given, limit, day, options.locale);
    return (
      config().customError?.(issue) ??
      translated(issue) ??
      fillMessage(valueMessage(key), limit, day)
    );
  };
}

/** Zod installs English by itself, so the app chose a locale only if that says something else. */
function translated(issue: $ZodRawIssue): ReturnType<$ZodErrorMap> {
  english ??= en().localeError;
  const message = config().localeError?.(issue);
  return message === english(issue) ? undefined : message;
}

/** Blank text never reaches its checks, but `.min(1, "Name the project")` was written for it. */
function blankMessage(issue: $ZodRawIssue): ReturnType<$ZodErrorMap> {
  if (issue.expected !== "string") return undefined;
  const checks = checksOf(issue.inst as Schema).filter(refusesEmpty);
  for (const { error, minimum, length, format } of checks) {
    const least = minimum ?? length;
    const failure = least
      ? { code: "too_small", origin: "string", minimum: least, inclusive: true }
      : { code: "invalid_format", format };
    const message = error?.({ ...issue, ...failure, input: "" } as $ZodRawIssue);
    if (message) return message;
  }
  return undefined;
}

function wordingOf(issue: $ZodRawIssue, options: ValidateOptions): Wording {
  const { code, discriminator } = issue;
  const input = discriminator ? own(issue.input, discriminator as string) : issue.input;
  if (input === undefined && (code !== "custom" || (issue.inst as Schema)?._zod.def.type)) {
    return ["required"];
  }
  switch (code) {
    case "invalid_type":
      return [causeOf(input) ?? typeWording(issue.expected.toLowerCase(), input)];
    case "too_small":
    case "too_big":
      return issue.origin === "date"
        ? dateWording(issue, code === "too_small", options)
        : sizeWording(issue, code === "too_small");
    case "not_multiple_of":
      return ["multipleOf", issue.divisor];
    case "unrecognized_keys":
      return ["unknownFields", issue.keys.slice(0, 5).join(", ").slice(0, 200)];
    case "invalid_union":
      return [discriminator ? "option" : "invalid"];
    case "invalid_value":
      if (own(issue.inst?._zod.def, "mime")) return ["fileType", issue.values.join(", ")];
      return [issue.values[0] === true && !issue.values[1] ? "required" : "option"];
    case "invalid_format": {
      const { format, prefix, suffix, includes } = issue;
      if (prefix) return ["startsWith", prefix];
      if (suffix) return ["endsWith", suffix];
      if (includes) return ["includes", includes];
      if (format === "e164") return [`${input}`[0] === "+" ? "phone" : "phoneCountryCode"];
      if (format === "datetime") return ["dateTime"];
      return [/^(email|url|date|time)$/.test(format) ? (format as "email") : "format"];
    }
    default:
      // A refined `z.instanceof(File)` reports as a custom check.
      return [
        issue.inst && classOf(issue.inst as Schema) === File && !(input instanceof File)
          ? "file"
          : "invalid",
      ];
  }
}

function typeWording(expected: string, input: unknown): ValueMessageKey {
  if (expected === "number") {
    return typeof input === "string" && /[,，]\p{Nd}/u.test(input) ? "numberComma" : "number";
  }
  if (/int$/.test(expected)) return "integer";
  return /^(boolean|date|file)$/.test(expected) ? (expected as "date") : "invalid";
}

/** Names a day to someone who entered a day, and a minute to someone who entered a time. */
function dateWording(issue: $ZodRawIssue, small: boolean, options: ValidateOptions): Wording {
  const beyond = issue.inclusive === false;
  const isDay = Number(issue.input) % DAY === 0;
  const unit = isDay ? DAY : MINUTE;
  // Rounded so that the message holds: under `.min(now)`, today's midnight is already too early.
  const round = small === beyond ? Math.floor : Math.ceil;
  const limit = new Date(round(Number(small ? issue.minimum : issue.maximum) / unit) * unit);
  const text = limit.toLocaleString([options.locale ?? "en-US", "en-US"], {
    dateStyle: "long",
    timeStyle: isDay ? undefined : "short",
    timeZone: (!isDay && options.timeZone) || "UTC",
  });
  const side = beyond ? (small ? "after" : "before") : small ? "min" : "max";
  // Engines differ in the space that they put before "PM".
  return [`${side}Date`, text.replace(/\s/g, " "), isDay ? limit : undefined];
}

function sizeWording(issue: $ZodRawIssue, small: boolean): Wording {
  const { origin, exact, inclusive } = issue;
  const limit = (small ? issue.minimum : issue.maximum) as number;
  const side = small ? "min" : "max";
  const beyond = inclusive === false;
  if (origin === "string") return [`${exact ? "exact" : side}Length`, limit];
  if (origin === "file") return [`${side}FileSize`, formatBytes(limit)];
  if (/number|int/.test(origin as string)) {
    return [beyond ? (small ? "above" : "below") : side, limit];
  }
  return [`${exact ? "exact" : side}Items`, limit];
}
