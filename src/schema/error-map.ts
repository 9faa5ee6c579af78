import { config, type $ZodErrorMap, type $ZodRawIssue } from "zod/v4/core";
import { formatBytes, formatMessage, type Messages } from "./messages";
import { own, toPosted } from "./values";
import { checksOf, classOf, type Schema } from "./zod";

type Wording = [key: keyof Messages, limit?: unknown];

/**
 * Words an issue that has no message from its own schema. In order: the app's `messages`, its Zod
 * error map, its Zod locale, our table. A failed union gets `""`: its nearest branch speaks for it.
 */
export function errorMap(messages?: Partial<Messages>): $ZodErrorMap {
  return (issue) => {
    if (issue.code === "invalid_union" && issue.errors?.length) return "";
    if (issue.code === "invalid_key") return issue.issues?.[0]?.message;
    const [key, limit] = wordingOf(issue);
    const { customError, localeError } = config();
    const ownMessage = key === "required" ? blankMessage(issue) : undefined;
    if (ownMessage || messages?.[key]) return ownMessage ?? formatMessage(key, limit, messages);
    return (
      customError?.(issue) ??
      (isEnglish(localeError) ? undefined : localeError?.(issue)) ??
      formatMessage(key, limit)
    );
  };
}

/** Zod installs English by itself, so only its wording shows whether the app chose a locale. */
function isEnglish(locale?: $ZodErrorMap | null): boolean {
  const sample = locale?.({ code: "invalid_type", expected: "string", input: 0 });
  return sample === "Invalid input: expected string, received number";
}

/** Blank text never reaches its checks, but `.min(1, "Name the project")` was written for it. */
function blankMessage(issue: $ZodRawIssue): ReturnType<$ZodErrorMap> {
  if (issue.expected !== "string") return undefined;
  for (const { error, minimum, length, format, pattern } of checksOf(issue.inst as Schema)) {
    const least = minimum ?? length;
    if (!least && !(format && "".search(pattern ?? /./))) continue;
    const failure = least
      ? { code: "too_small", origin: "string", minimum: least, inclusive: true }
      : { code: "invalid_format", format };
    const message = error?.({ ...issue, ...failure, input: "" } as $ZodRawIssue);
    if (message) return message;
  }
  return undefined;
}

function wordingOf(issue: $ZodRawIssue): Wording {
  const { code, discriminator } = issue;
  const input = discriminator ? own(issue.input, discriminator as string) : issue.input;
  if (input === undefined && (code !== "custom" || (issue.inst as Schema)?._zod.def.type)) {
    return ["required"];
  }
  switch (code) {
    case "invalid_type":
      return [typeWording(issue.expected.toLowerCase(), input)];
    case "too_small":
    case "too_big":
      return sizeWording(issue, code === "too_small");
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

function typeWording(expected: string, input: unknown): keyof Messages {
  if (expected === "number") {
    const localized = own(input, "localized");
    if (localized) return /\d[.,]\d/.test(localized as string) ? "numberSeparators" : "number";
    return typeof input === "string" && /[,，]\p{Nd}/u.test(input) ? "numberComma" : "number";
  }
  if (/int$/.test(expected)) return "integer";
  return /^(boolean|date|file)$/.test(expected) ? (expected as "date") : "invalid";
}

function sizeWording(issue: $ZodRawIssue, small: boolean): Wording {
  const { origin, exact, inclusive } = issue;
  const limit = (small ? issue.minimum : issue.maximum) as number;
  const side = small ? "min" : "max";
  const beyond = inclusive === false;
  if (origin === "string") return [`${exact ? "exact" : side}Length`, limit];
  if (origin === "file") return [`${side}FileSize`, formatBytes(limit)];
  if (origin === "date") {
    return [`${beyond ? (small ? "after" : "before") : side}Date`, toPosted(new Date(limit))];
  }
  if (/number|int/.test(origin as string)) {
    return [beyond ? (small ? "above" : "below") : side, limit];
  }
  return [`${exact ? "exact" : side}Items`, limit];
}
