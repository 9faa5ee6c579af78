/**
 * Text in which `{limit}` stands for the rule's figure, or a function of that figure. For a rule
 * about a day, the function also gets that day (midnight UTC), to write in its own language.
 * `locale` is the form's, if it has one.
 */
export type Message = string | ((limit: string, day?: Date, locale?: string) => string);

const count =
  (before: string, noun: string) =>
  (limit: string): string =>
    `${before} ${limit} ${noun}${limit === "1" ? "" : "s"}`;

const valueMessages = {
  required: "Required",
  invalid: "Enter a valid value",
  number: "Enter a number",
  numberComma: "Use a point for decimals and no commas, like 1234.5",
  numberSeparators: "Check the decimal and thousands separators",
  integer: "Enter a whole number",
  boolean: "Choose yes or no",
  date: "Enter a real date, like 2026-03-27",
  time: "Enter a time, like 14:30",
  dateTime: "Enter a valid date and time",
  option: "Choose one of the options",
  email: "Enter an email address, like name@example.com",
  url: "Enter a web address, like https://example.com",
  format: "Enter this in the right format",
  startsWith: "Start with {limit}",
  endsWith: "End with {limit}",
  includes: "Include {limit}",
  minLength: /* @__PURE__ */ count("Enter at least", "character"),
  maxLength: /* @__PURE__ */ count("Enter at most", "character"),
  exactLength: /* @__PURE__ */ count("Enter exactly", "character"),
  minItems: /* @__PURE__ */ count("Include at least", "item"),
  maxItems: /* @__PURE__ */ count("Include at most", "item"),
  exactItems: /* @__PURE__ */ count("Include exactly", "item"),
  min: "Enter {limit} or more",
  max: "Enter {limit} or less",
  above: "Enter more than {limit}",
  below: "Enter less than {limit}",
  multipleOf: "Enter a multiple of {limit}",
  minDate: "Enter {limit} or later",
  maxDate: "Enter {limit} or earlier",
  afterDate: "Enter a date after {limit}",
  beforeDate: "Enter a date before {limit}",
  file: "Choose a file",
  fileType: "Choose a file of type {limit}",
  minFileSize: "Choose a file of at least {limit}",
  maxFileSize: "Choose a file of at most {limit}",
  unknownFields: "Unexpected field: {limit}",
  year: "Enter the year with four digits, like 2026",
  phone: "Enter a phone number, like +1 415 555 0100",
  phoneCountryCode: "Start with the country code, like +1 415 555 0100",
};

/** Apart, so that a browser's bundle can leave them out. */
const submissionMessages = {
  encoding: "The form's text could not be read. Send it as UTF-8.",
  malformed: "The form could not be read. Try again.",
  spam: "The form could not be sent. Try again.",
  limitEntries: "The form has more than {limit} entries",
  limitDepth: "The form is nested more than {limit} levels deep",
  limitListItems: "A list has more than {limit} items",
  limitListSlots: "The form's lists have more than {limit} items in all",
  limitMissing: "The form has more than {limit} missing or unreadable values",
  limitWork: "The form is too complex to check",
  limitBodyBytes: "The form is larger than {limit}",
};

/** A translation that lacks one of these keys speaks with the more general message beside it. */
const GENERAL_KEYS = {
  year: "date",
  phone: "format",
  phoneCountryCode: "format",
  encoding: "malformed",
} as const;

export type ValueMessageKey = keyof typeof valueMessages;
export type SubmissionMessageKey = keyof typeof submissionMessages;
type Key = ValueMessageKey | SubmissionMessageKey;
type OptionalKey = keyof typeof GENERAL_KEYS;

export type Messages = Record<Exclude<Key, OptionalKey>, Message> &
  Partial<Record<OptionalKey, Message>>;

/** Every message that Formstead gives about a value or a submission. */
export const defaultMessages: Readonly<Required<Messages>> = /* @__PURE__ */ Object.assign(
  {},
  valueMessages,
  submissionMessages,
);

/** The app's own message for `key`, if it gave one. */
export function givenMessage(key: Key, messages?: Partial<Messages>): Message | undefined {
  return messages?.[key] ?? messages?.[GENERAL_KEYS[key as OptionalKey]];
}

export function valueMessage(key: ValueMessageKey): Message {
  return valueMessages[key];
}

export function fillMessage(
  message: Message,
  limit?: unknown,
  day?: Date,
  locale?: string,
): string {
  const text = String(limit);
  return typeof message === "string"
    ? message.replaceAll("{limit}", () => text)
    : message(text, day, locale);
}

export function formatMessage(key: Key, limit?: unknown, messages?: Partial<Messages>): string {
  return fillMessage(givenMessage(key, messages) ?? defaultMessages[key], limit);
}

/** A size in the largest unit that states it exactly, or in bytes. */
export function formatBytes(bytes: number): string {
  for (const [unit, size] of Object.entries({ MB: 1e6, MiB: 2 ** 20, kB: 1e3, KiB: 1024 })) {
    if (bytes >= size && (bytes * 10) % size === 0) return `${bytes / size} ${unit}`;
  }
  return `${bytes} B`;
}
