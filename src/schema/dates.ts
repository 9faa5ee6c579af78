import { toAscii } from "./read-text";

const ISO =
  /^((?:\d{4}|[+-]\d{6})-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
export const DAY = 86_400_000;

const zoneFormats = new Map<string, Intl.DateTimeFormat>();

/** Milliseconds ahead of UTC, from the end of text such as `+05:30` or `GMT-04:56:02`. */
function readOffset(text: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+-])(\d\d):?(\d\d)?:?(\d\d)?$/.exec(text) ?? [];
  if (+hours > 23 || +minutes > 59) return NaN;
  return (sign === "-" ? -1000 : 1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

function offsetAt(time: number, timeZone: string): number {
  let format = zoneFormats.get(timeZone);
  if (!format) {
    // An app may pass on a zone that the client chose.
    if (zoneFormats.size > 50) zoneFormats.clear();
    format = new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
    zoneFormats.set(timeZone, format);
  }
  return Math.abs(time) <= 1e8 * DAY ? readOffset(format.format(time)) : NaN;
}

/** Reads ISO text. A day is midnight UTC; a time with no zone of its own is in `timeZone`. */
export function readDate(text: string, timeZone?: string): Date | undefined {
  const [, day, clock, seconds = ":00", fraction = "", zone] = ISO.exec(toAscii(text)) ?? [];
  const iso = `${day}T${clock ?? "00:00"}${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}Z`;
  let time = Date.parse(iso);
  // Engines roll 30 February over into March.
  if (new Date(time).toJSON() !== iso) return undefined;

  if (zone) time -= readOffset(zone);
  else if (clock && timeZone) {
    // As in Temporal: a repeated hour is its first, and a skipped hour moves forward.
    const before = offsetAt(time - DAY, timeZone);
    const after = offsetAt(time - before, timeZone);
    time -= after === before || offsetAt(time - after, timeZone) === after ? after : before;
  }
  const date = new Date(time);
  return Number.isNaN(+date) ? undefined : date;
}

/** The value of a native input that `readDate` reads back as `date`; `""` for an invalid one. */
export function formatDate(date: Date, type: "date" | "datetime-local", timeZone?: string): string {
  const offset = type !== "date" && timeZone ? offsetAt(+date, timeZone) : 0;
  const iso = new Date(+date + offset).toJSON() ?? "";
  return iso.replace(type === "date" ? /T.*/ : /(:00)?\.000Z|Z/, "");
}
