// Rows of the model Account in every-column.prisma, as Prisma's client gives them.
import fc from "fast-check";

export const SECRET = "s3cret-text";
export const SECRETS = [
  "password",
  "twoFactorSecret",
  "privateKey",
  "credentials",
  "pin",
  "backupCodes",
];

const DAY = 86_400_000;
const orNull = (values) => fc.option(values, { freq: 4 });
const decimal = (text: string) => ({ [Symbol.toStringTag]: "Decimal", toFixed: () => text });

const PIECES = [
  "a",
  "Z",
  " ",
  "\n",
  "\r\n",
  "\r",
  "\t",
  "\u00a0",
  "é",
  "😀",
  "<",
  "&amp;",
  '"',
  ",",
];
const text = (minLength: number) => fc.string({ unit: fc.constantFrom(...PIECES), minLength });
const moment = fc.oneof(
  fc.date({ min: new Date("1850-01-01"), max: new Date("9000-01-01"), noInvalidDate: true }),
  // Each is the second of two hours that clocks in Berlin show alike.
  fc.constantFrom(new Date("2030-10-27T01:30Z"), new Date("2031-10-26T01:00Z")),
);
const int32 = fc.integer();

export const anyRow = fc.record({
  name: text(1),
  handle: orNull(text(0)),
  bio: orNull(text(0)),
  footer: text(0),
  password: fc.constant(SECRET),
  twoFactorSecret: orNull(fc.constantFrom(SECRET, "")),
  privateKey: orNull(fc.constant(`${SECRET}\n${SECRET}`)),
  credentials: orNull(fc.constant({ key: SECRET })),
  pin: orNull(int32),
  backupCodes: fc.array(fc.constant(SECRET), { maxLength: 2 }),
  maxTokens: orNull(int32),
  tokenExpiresAt: orNull(moment),
  birthday: orNull(fc.integer({ min: -40_000, max: 40_000 }).map((day) => new Date(day * DAY))),
  opens: orNull(fc.nat(DAY - 1).map((time) => new Date(time))),
  // Adding zero turns -0 into 0.
  weight: orNull(fc.double({ noNaN: true, noDefaultInfinity: true }).map((each) => each + 0)),
  views: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  balance: orNull(fc.tuple(int32, fc.nat(9999)).map((parts) => decimal(parts.join(".")))),
  listed: fc.boolean(),
  organic: orNull(fc.boolean()),
  plan: orNull(fc.constantFrom("FREE", "TEAM")),
  tried: fc.shuffledSubarray(["FREE", "TEAM"]),
  tags: fc.array(text(1), { maxLength: 2 }),
  settings: orNull(fc.jsonValue({ maxDepth: 2 }).map((json) => JSON.parse(JSON.stringify(json)))),
  avatar: orNull(fc.uint8Array({ maxLength: 2 })),
  teamId: orNull(int32),
});

export const FULL_ROW = {
  ...Object.fromEntries(SECRETS.map((key) => [key, SECRET])),
  name: "Ada",
  views: 1n,
  backupCodes: [SECRET],
};

/** A column, its label, what is typed there, and what that saves. */
export const EDITS: [key: string, label: string, text: string, saved: unknown][] = [
  ["name", "Name", "Grace", "Grace"],
  ["handle", "Handle", " Grace ", "grace"],
  ["bio", "Bio", "first\n\nsecond", "first\n\nsecond"],
  ["password", "Password", "new password", "new password"],
  ["privateKey", "Private key", "first\nsecond", "first\nsecond"],
  ["pin", "Pin", "4321", 4321],
  ["maxTokens", "Max tokens", "8192", 8192],
  ["tokenExpiresAt", "Token expires at", "2030-07-01T14:00", new Date("2030-07-01T12:00Z")],
  ["opens", "Opens", "14:00", new Date("1970-01-01T14:00Z")],
  ["balance", "Balance", "19.90", "19.90"],
  ["settings", "Settings", `{"dark": true}`, { dark: true }],
  ["teamId", "Team ID", "12345", 12345],
];
