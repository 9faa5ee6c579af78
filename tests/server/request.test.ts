import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { encode, parseForm } from "../../src/server";
import { parseUrlEncoded } from "../../src/server/input/url-encoded";

const URL = "http://localhost/";
const schema = z.object({ name: z.string(), age: z.number(), photo: z.file().optional() });
const FORM = "application/x-www-form-urlencoded";

function request(body, type?) {
  const headers = type ? { "content-type": type } : {};
  return new Request(URL, { method: "POST", body, headers, duplex: "half" });
}

test.each([
  ["a GET query", () => new Request(`${URL}?name=Zo%C3%AB+L&age=7`)],
  ["URL-encoded", () => request(new URLSearchParams({ name: "Zoë L", age: "7" }))],
  [
    "an oddly spelt type",
    () => request("name=Zoë+L&age=7", `${FORM.toUpperCase()} ; charset=utf-8`),
  ],
  ["multipart", () => request(encode({ name: "Zoë L", age: 7 }))],
])("reads %s", async (_, create) => {
  expect((await parseForm(create(), { schema })).value).toEqual({ name: "Zoë L", age: 7 });
});

test("reads a file's bytes, and takes a browser's empty file input as absent", async () => {
  const photo = new File([new Uint8Array([0, 255, 13, 10])], "é.png", { type: "image/png" });
  const { value } = await parseForm(request(encode({ name: "a", age: 1, photo })), { schema });
  expect([value.photo.name, value.photo.type]).toEqual(["é.png", "image/png"]);
  expect([...new Uint8Array(await value.photo.arrayBuffer())]).toEqual([0, 255, 13, 10]);

  const part =
    'Content-Disposition: form-data; name="photo"; filename=""\r\nContent-Type: application/octet-stream';
  const empty = request(`--b\r\n${part}\r\n\r\n\r\n--b--\r\n`, 'multipart/form-data; boundary="b"');
  expect((await parseForm(empty, { schema: schema.pick({ photo: true }) })).value).toEqual({});
});

test.each([
  ["broken JSON", () => request("{", "application/json")],
  ["JSON that is no object", () => request("[]", "application/json")],
  ["plain text", () => request("name=a")],
  ["no body or type", () => request(null)],
  ["no boundary", () => request("x", "multipart/form-data")],
  ["a cut-off body", () => request("--b\r\nContent-Disp", "multipart/form-data; boundary=b")],
  [
    "a dropped connection",
    () => request(new ReadableStream({ pull: (c) => c.error(new Error("gone")) }), FORM),
  ],
])("%s is malformed", async (_, create) => {
  const submission = await parseForm(create(), { schema });
  expect(submission).toMatchObject({ status: "error", reason: "malformed" });
  expect(submission.reply().formErrors).toEqual(["The form could not be read. Try again."]);
});

test("a programmer's mistake throws, and says what to do", async () => {
  await expect(parseForm("name=a", { schema })).rejects.toThrow(/FormData, a URLSearchParams/);
  const used = request("a=1", FORM);
  await used.text();
  await expect(parseForm(used, { schema })).rejects.toThrow(/already read/);
  await expect(parseForm(new FormData(), { schema, limits: { depth: NaN } })).rejects.toThrow(
    /limits.depth/,
  );
});

test.each([
  ["URL-encoded", () => new URLSearchParams({ name: "Zoë L", age: "7" })],
  ["multipart", () => encode({ name: "Zoë L", age: 7 })],
])("a %s request is read, and limited, where it has no `body`, as in Firefox", async (_, body) => {
  const create = () => Object.defineProperty(request(body()), "body", { value: undefined });
  expect((await parseForm(create(), { schema })).value).toEqual({ name: "Zoë L", age: 7 });
  expect((await parseForm(create(), { schema, limits: { bodyBytes: 10 } })).reason).toBe("limit");
});

test("a body with no end is cancelled once it passes the limit", async () => {
  let [sent, cancelled] = [0, false];
  const endless = new ReadableStream({
    pull(controller) {
      sent += 100;
      controller.enqueue(new Uint8Array(100));
    },
    cancel: () => void (cancelled = true),
  });
  const submission = await parseForm(request(endless, FORM), {
    schema,
    limits: { bodyBytes: 1000 },
  });
  expect(submission.reply().formErrors).toEqual(["The form is larger than 1 kB"]);
  expect(cancelled).toBe(true);
  expect(sent).toBeLessThan(1500);
});

test.each([
  ["multipart", (entries) => request(encode(Object.fromEntries(entries)))],
  ["URL-encoded", (entries) => request(new URLSearchParams(entries))],
])("the entries of a %s body are counted exactly", async (_, create) => {
  const reasonFor = async (count) => {
    const entries = Array.from({ length: count }, (_, index) => [`k${index}`, "a&b--"]);
    return (await parseForm(create(entries), { schema: z.object({}), limits: { entries: 5 } }))
      .reason;
  };
  expect([await reasonFor(5), await reasonFor(6)]).toEqual([undefined, "limit"]);
});

test("a URL-encoded body is read as the platform reads it", () => {
  const unit = fc.constantFrom(
    "a",
    "F",
    "2",
    "=",
    "&",
    "+",
    "%",
    "%26",
    "%C3%A9",
    "%F0%9F%98%80",
    "%0d%0A",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (body) => {
      expect(parseUrlEncoded(new TextEncoder().encode(body))).toEqual([
        ...new URLSearchParams(body),
      ]);
    }),
    { seed: 3, numRuns: 1000 },
  );
});
