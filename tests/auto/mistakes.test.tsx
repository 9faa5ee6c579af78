import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import { z } from "zod";
import { AutoForm } from "formstead";

const draw = (schema: z.ZodType, props = {}) =>
  renderToString(<AutoForm schema={schema} {...props} />);
const endless = z.object({
  get again() {
    return endless;
  },
});
const anew = (): z.ZodType => z.object({ again: z.lazy(anew).optional() });
const open = z.record(z.string(), z.string());

test.each([
  ["a", z.any(), 'no field for the type "any"'],
  ["a", z.custom(), 'no field for the type "custom"'],
  ["a", open, "use a list of objects"],
  ["a", z.map(z.string(), z.string()), "use a list of objects"],
  ["a", z.tuple([z.string()], z.string()), "use a list"],
  ["a", z.union([z.object({ x: z.string() }), z.string()]), "use z.discriminatedUnion"],
  ["a.*.b", z.array(z.object({ b: open })), "keys of any name"],
  ["a.b", z.discriminatedUnion("is", [z.object({ is: z.literal("x"), b: open })]), "record"],
  ["a.again", endless, "make it optional"],
])("%s that cannot be drawn is an error, before anybody reaches it", (path, a, cause) => {
  const schema = z.object({ a });
  expect(() => draw(schema)).toThrow(`AutoForm cannot draw "${path}": `);
  expect(() => draw(schema)).toThrow(cause);
  expect(() => draw(schema)).toThrow(`omit={["${path}"]}`);
  // Each fix that the message names works.
  expect(draw(schema, { omit: [path] })).toContain("<form");
  expect(draw(schema, { fields: { [path]: { component: () => null } } })).toContain("<form");
});

test("a schema that makes itself anew at each level is refused", () => {
  expect(() => draw(z.object({ a: anew() }))).toThrow("nested without end");
});

test("the schema itself must have fields", () => {
  expect(() => draw(z.string())).toThrow("Give it a z.object()");
});

test("two objects that hold each other end at the optional one", () => {
  const person = z.object({
    get job() {
      return z.object({ title: z.string(), boss: person }).optional();
    },
  });
  expect(draw(person).match(/name="[\w.]+"/g)).toEqual(['name="job.title"']);
});

test("a title is text, and no name or format reaches a prototype", () => {
  const html = draw(
    z.object({ toString: z.string().meta({ title: "<b>", format: "constructor" }) }),
    {
      fields: {},
      components: {},
    },
  );
  expect(html).toContain("&lt;b&gt;</label>");
});
