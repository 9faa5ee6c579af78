import { renderToString } from "react-dom/server";
import { expect, test } from "vitest";
import * as z from "zod";
import { AutoForm } from "formstead";
import { encode, parseForm } from "formstead/server";
import { renderColumn } from "../prisma/support/render";

const draw = (schema: z.ZodType, value?: unknown) =>
  renderToString(<AutoForm schema={schema} defaultValues={{ value }} />);

/** The attributes of the control that is called `name`. */
function controlIn(html: string, name: string) {
  const tags = html.match(/<(input|select|textarea)\b[^>]*>/g)!;
  return tags.find((tag) => tag.includes(`name="${name}"`) && !tag.includes('type="hidden"'));
}

const columns: [type: string, native: string | null, value: unknown, shows: RegExp][] = [
  ["String", null, "a", /^<input.* value="a"/],
  ["Int", null, 0, /^<input.* value="0"/],
  ["BigInt", null, 9007199254740993n, /value="9,?007,?199,?254,?740,?993"/],
  ["Float", null, 1.5, /value="1.5"/],
  ["Decimal", null, "0.10", /^(?=.*inputMode="decimal").* value="0.10"/],
  ["Boolean", null, true, /type="checkbox"|^<select/],
  ["DateTime", null, new Date("2026-03-10T09:30:15Z"), /value="2026-03-10T09:30:15"/],
  ["DateTime", "Date", new Date("2026-03-10"), /^(?=.*type="date").* value="2026-03-10"/],
  ["DateTime", "Time", "09:30:00", /type="time"/],
  ["Json", null, "{}", /^<textarea/],
  ["Bytes", null, undefined, /type="file"/],
];

test.each(columns)("a %s %s column is drawn in each shape", (type, native, value, shows) => {
  const nativeType = native ? ([native, []] as [string, string[]]) : null;
  for (const shape of [{}, { isRequired: false }, { isList: true }]) {
    const { create, update } = renderColumn({ type, nativeType, ...shape });
    const hasRows = shape.isList && type !== "Bytes";
    for (const schema of [create, update]) {
      const html = draw(schema, hasRows ? [value] : value);
      expect(controlIn(html, hasRows ? "value.0" : "value")).toMatch(shows);
    }
  }
});

test("the generator's label and hint are used, and an update offers no false blank", async () => {
  const documentation = 'We never share it.\n@form.label("Work email").email';
  const { update } = renderColumn({ documentation });
  const html = renderToString(<AutoForm schema={update} marker="optional" />);
  expect(html).toContain(">Work email</label>");
  expect(html).toContain(">We never share it.</p>");
  expect(controlIn(html, "value")).toContain('type="email"');
  expect((await parseForm(encode({ value: "" }), { schema: update })).status).toBe("error");
});

test("an optional Boolean column can be yes, no or blank", () => {
  const html = draw(renderColumn({ type: "Boolean", isRequired: false }).update, null);
  expect(html.match(/<option[^>]*>[^<]*/g)).toEqual([
    '<option value="" data-placeholder="" selected="">Choose…',
    '<option value="on">Yes',
    '<option value="off">No',
  ]);
});

test("a kept column that is no password says that a blank keeps it", () => {
  const schema = z.object({ value: z.number().optional().meta({ keepIfBlank: true }) });
  expect(draw(schema)).toContain("Leave this blank to keep any stored value.");
});
