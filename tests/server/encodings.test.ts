import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { parseForm } from "../../src/server";
import { parseMultipart } from "../../src/server/input/multipart";

const FORM = "application/x-www-form-urlencoded";
const MULTIPART = "multipart/form-data; boundary=b";
const schema = z.object({ name: z.string(), photo: z.file().optional() });
const latin1 = (text) => Buffer.from(text, "latin1");
const part = (headers, content) => `--b\r\n${headers}\r\n\r\n${content}\r\n`;
const named = (name) => `Content-Disposition: form-data; name="${name}"`;
const END = "--b--\r\n";

function send(body, type, options = {}) {
  const headers = { "content-type": type };
  return parseForm(new Request("http://localhost/", { method: "POST", body, headers }), {
    schema,
    ...options,
  });
}

test.each([
  ["a declared charset", "name=Jos%E9", `${FORM}; charset=ISO-8859-1`],
  ["a _charset_ entry", "name=Jos%E9&_charset_=windows-1252", FORM],
  ["a byte-order mark", "\ufeffname=Jos%C3%A9", `${FORM}; charset=ISO-8859-1`],
  ["an escaped byte-order mark", "%EF%BB%BFname=Jos%C3%A9", FORM],
  ["UTF-16", Buffer.from("\ufeffname=José", "utf16le"), FORM],
  ["a file's last line end", "name=Jos%C3%A9\r\n", FORM],
  ["JSON with a byte-order mark", '\ufeff{"name":"José"}', "application/json"],
  ["JSON with a charset", latin1('{"name":"José"}'), 'application/ld+json; charset="latin1"'],
  ["unquoted names", part("Content-Disposition: form-data; name=name", "José") + END, MULTIPART],
  [
    "headers in any case",
    part("content-disposition:Form-Data;NAME=name ", "José") + END,
    MULTIPART,
  ],
  [
    "a folded header",
    part('Content-Disposition: form-data;\r\n name="name"', "José") + END,
    MULTIPART,
  ],
  ["a preamble and an epilogue", `Hello\r\n${part(named("name"), "José")}${END}Bye`, MULTIPART],
  ["a marked multipart body", `\ufeff${part(named("name"), "José")}--b--`, MULTIPART],
  ["LF alone", (part(named("name"), "José") + END).replaceAll("\r", ""), MULTIPART],
  [
    "a part's charset",
    latin1(part(`${named("name")}\r\nContent-Type: text/plain; charset=ISO-8859-1`, "José") + END),
    MULTIPART,
  ],
  [
    "a _charset_ part",
    latin1(part(named("_charset_"), "latin1") + part(named("name"), "José") + END),
    MULTIPART,
  ],
  [
    "a _charset_ part after the fields",
    latin1(part(named("name"), "José") + part(named("_charset_"), "windows-1252") + END),
    MULTIPART,
  ],
  ["an empty charset", "name=Jos%C3%A9", `${FORM}; charset=`],
  [
    "base64",
    part(`${named("name")}\r\nContent-Transfer-Encoding: base64`, "Sm9zw6k=") + END,
    MULTIPART,
  ],
])("reads %s", async (_, body, type) => {
  expect((await send(body, type)).value).toEqual({ name: "José" });
});

test.each([
  ["windows-1252", "%80%93", "€“"],
  ["Shift_JIS", "%93%8C%8B%9E", "東京"],
])("reads %s", async (charset, text, name) => {
  expect((await send(`name=${text}`, `${FORM};charset=${charset}`)).value).toEqual({ name });
});

test.each([
  ["name=Jos%E9", FORM],
  ["name=Jos", `${FORM}; charset=klingon`],
  [latin1(part(named("name"), "José") + END), MULTIPART],
])("text in an unknown encoding is refused, not guessed at (%#)", async (body, type) => {
  const { reason, reply } = await send(body, type);
  expect([reason, ...reply().formErrors]).toEqual([
    "malformed",
    "The form's text could not be read. Send it as UTF-8.",
  ]);
});

describe("multipart", () => {
  test.each([
    ["filename=a.png", "a.png"],
    [`filename="e.png"; filename*=utf-8''%C3%A9.png`, "é.png"],
    ['filename="a; \\"b\\" c.png"', 'a; "b" c.png'],
    ['filename="100% %22a%22.png"', '100% "a".png'],
  ])("reads %s", async (parameter, name) => {
    const { value } = await send(
      part(named("name"), "x") + part(`${named("photo")}; ${parameter}`, "y") + END,
      MULTIPART,
    );
    expect([value.photo.name, value.photo.type]).toEqual([name, "image/png"]);
  });

  test("a line that only starts like the boundary is content", async () => {
    expect((await send(part(named("name"), "a\r\n--bc") + END, MULTIPART)).value).toEqual({
      name: "a\n--bc",
    });
  });

  test("reads what the platform writes", async () => {
    const text = fc.string({
      unit: fc.constantFrom("a", "é", "😀", "-", '"', ";", "=", " ", "\\", "\r\n"),
    });
    const file = fc
      .tuple(fc.uint8Array(), text)
      .map(([bytes, name]) => new File([bytes], `f${name}`, { type: "a/b" }));
    const described = (entries) =>
      Promise.all(
        [...entries].map(async ([name, value]) => [
          name,
          value.name,
          value.type,
          value.name ? Buffer.from(await value.arrayBuffer()) : value,
        ]),
      );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(text, fc.oneof(text, file)), { maxLength: 4 }),
        async (entries) => {
          const formData = new FormData();
          for (const [name, value] of entries) formData.append(name, value);
          const response = new Response(formData);
          const boundary = response.headers.get("content-type").split("=")[1];
          const read = parseMultipart(new Uint8Array(await response.arrayBuffer()), boundary);
          expect(await described(read)).toEqual(await described(entries));
        },
      ),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe("JSON", () => {
  const sendJson = (data, schema, options = {}) =>
    send(JSON.stringify(data), "application/json", { schema, ...options });

  test("keeps its types, and reads from text those that it lacks", async () => {
    const typed = z.object({
      id: z.union([z.number(), z.string()]),
      data: z.json(),
      any: z.any(),
      on: z.boolean().default(true),
      tags: z.array(z.string()).default(["x"]),
      none: z.array(z.string()).optional(),
      note: z.string().nullish(),
      at: z.date(),
      big: z.bigint(),
      flag: z.stringbool(),
      price: z.preprocess((value) => typeof value, z.string()),
    });
    const kept = {
      id: "5",
      data: { 1: "", a: [0, false, null, {}] },
      any: { 0: null },
      none: [],
      note: null,
    };
    const { value } = await sendJson(
      { ...kept, at: "1970-01-01", big: 7, flag: true, price: 1 },
      typed,
    );
    expect(value).toEqual({
      ...kept,
      on: true,
      tags: ["x"],
      at: new Date(0),
      big: 7n,
      flag: true,
      price: "number",
    });
  });

  test("of the wrong type is an error, and the reply holds no secret or unknown name", async () => {
    const form = z.object({
      a: z.string(),
      b: z.number(),
      c: z.boolean(),
      d: z.object({}),
      user: z.object({ password: z.string() }),
    });
    const data = { a: true, b: [1], c: 1, d: [], user: { password: "s", extra: 1 }, extra: 1 };
    const { fieldErrors, values } = (await sendJson(data, form)).reply();
    expect(Object.keys(fieldErrors)).toEqual(["a", "b", "c", "d"]);
    expect(values).toMatchObject({ a: true, c: 1 });
    expect(JSON.stringify(values)).not.toMatch(/password|extra/);
  });

  test("may hold a form's own names and text, an intent among them", async () => {
    const form = z.object({ rows: z.array(z.object({ qty: z.number() })), done: z.boolean() });
    expect(await sendJson({ "rows.0.qty": "2", done: "on", __intent: "save" }, form)).toMatchObject(
      {
        intent: "save",
        value: { rows: [{ qty: 2 }], done: true },
      },
    );
  });

  test("reaches no prototype", async () => {
    const { value } = await send(
      '{"a":{"__proto__":{"x":1}},"__proto__":{"x":1}}',
      "application/json",
      { schema: z.looseObject({ a: z.any() }) },
    );
    expect([Object.keys(value.a), value.a.x, value.x]).toEqual([[], undefined, undefined]);
  });

  test("has the limits of a form, as a request, parsed, or inside a field", async () => {
    const data = { a: [{ b: "[,[," }, { b: 1 }], c: [1] };
    const exact = { entries: 3, depth: 3, listItems: 2, listSlots: 3 };
    const inField = z.object({ a: z.preprocess(JSON.parse, z.any()) });
    const reasons = async (limits) =>
      [
        await sendJson(data, z.looseObject({}), { limits }),
        await parseForm(data, { schema: z.looseObject({}), limits }),
        await parseForm(new URLSearchParams({ a: JSON.stringify(data) }), {
          schema: inField,
          limits,
        }),
      ].map(({ reason }) => reason);
    expect(await reasons(exact)).toEqual([undefined, undefined, undefined]);
    for (const [name, most] of Object.entries(exact)) {
      expect(await reasons({ [name]: most - 1 }), name).toEqual(["limit", "limit", "limit"]);
    }
  });
});
