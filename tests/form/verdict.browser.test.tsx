import { act, cleanup } from "@testing-library/react";
import fc from "fast-check";
import type { ControllerRenderProps } from "react-hook-form";
import { expect, it } from "vitest";
import { z } from "zod";
import { FormField, useFormPhase, whenValid } from "formstead";
import { parseForm } from "formstead/server";
import { allErrors } from "../../src/core/hook-form/errors";
import { mount } from "./harness";

const fields = z.object({
  text: z.string().min(2).max(4),
  note: z.string().nullable(),
  count: z.number().int().min(1).default(8),
  agreed: z.boolean(),
  maybe: z.boolean().optional(),
  day: z.date().optional(),
  size: z.literal([1, 2]),
  tags: z.array(z.string().min(2)).max(2),
  place: z.object({ town: z.string(), code: z.string().regex(/^\d+$/) }).optional(),
  range: z
    .object({ from: z.number(), to: z.number() })
    .refine(({ from, to }) => from <= to, { path: ["to"], error: "Backwards" }),
  rows: z.array(z.object({ amount: z.number().positive() })),
  payment: z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), holder: z.string() }),
    z.object({ by: z.literal("cash") }),
  ]),
});
const ruled = fields.refine(async ({ text, note }) => text !== note, {
  path: ["note"],
  error: "Same",
  when: whenValid("text", "note"),
});

const valid = {
  text: "ok",
  note: "",
  count: 1,
  agreed: true,
  size: 1,
  tags: [],
  range: { from: 1, to: 2 },
  rows: [{ amount: 1 }, { amount: 2 }],
  payment: { by: "card", holder: "Al" },
};
const word = fc.constantFrom("", " ", "x", "ok", "007", "a\r\nb", "😀😀😀", "too long");
const number = fc.constantFrom("", "0", " 2 ", "1,5", "-", "abc", "٣", 0, 3, 1.5);
const inputs = {
  text: word,
  note: word,
  count: number,
  agreed: fc.boolean(),
  maybe: fc.boolean(),
  day: fc.constantFrom("", "2026-03-10", "2026-02-30", "03/04/2026", new Date("2026-03-10T12:00Z")),
  size: fc.constantFrom("", "2", 1, "3"),
  tags: fc.array(word, { maxLength: 3 }),
  "place.town": word,
  "place.code": word,
  "range.from": number,
  "range.to": number,
  "rows.0.amount": number,
  "rows.1.amount": number,
  "payment.by": fc.constantFrom("", "card", "cash"),
  "payment.holder": word,
};
const edits = fc.array(
  fc.oneof(
    ...Object.entries(inputs).map(([name, value]) =>
      fc.tuple(fc.constant(name), value as fc.Arbitrary<unknown>),
    ),
  ),
  { minLength: 1, maxLength: 8 },
);

function setUp(schema: z.ZodType) {
  cleanup();
  const controls = new Map<string, ControllerRenderProps>();
  const Valid = () => <output>{`${useFormPhase().valid}`}</output>;
  const { form } = mount(
    schema,
    <>
      {Object.keys(inputs).map((name) => (
        <FormField
          key={name}
          name={name}
          render={({ field }) => (controls.set(name, field), (<i />))}
        />
      ))}
      <Valid />
    </>,
    { options: { defaultValues: valid } },
  );
  return {
    edit: ([name, value]: [string, unknown]) =>
      act(async () => controls.get(name)!.onChange(value)),
    async submit() {
      let output;
      await act(() => form.handleSubmit((values) => (output = values))());
      return output;
    },
    /** The first message of each name, as the fields show them. */
    errors: () =>
      Object.fromEntries(
        allErrors(form)
          .reverse()
          .map(({ name, message }) => [name, message]),
      ),
    async server() {
      const submission = await parseForm(new FormData(document.forms[0]), { schema });
      const { formErrors, fieldErrors } = submission.reply();
      const errors = Object.entries({ "": formErrors, ...fieldErrors }).flatMap(
        ([name, [first]]) => (first ? [[name, first]] : []),
      );
      return {
        value: submission.status === "success" ? submission.value : undefined,
        errors: Object.fromEntries(errors),
      };
    },
  };
}

const schemas = fc.constantFrom<z.ZodType>(fields, ruled);

it("gives the verdict, messages and output that parseForm gives for what it posts", async () => {
  await fc.assert(
    fc.asyncProperty(schemas, edits, async (schema, all) => {
      const page = setUp(schema);
      for (const one of all) await page.edit(one);
      const value = await page.submit();
      expect({ value, errors: page.errors() }).toEqual(await page.server());
    }),
    { seed: 4, numRuns: 100 },
  );
}, 120_000);

it("shows after each keystroke the errors of a full parse, rules about several fields included", async () => {
  await fc.assert(
    fc.asyncProperty(schemas, edits, edits, async (schema, before, after) => {
      const page = setUp(schema);
      for (const one of [...before, ["text", ""] as [string, unknown]]) await page.edit(one);
      await page.submit();
      for (const one of [...after, ["text", "ok"] as [string, unknown]]) {
        await page.edit(one);
        const { errors, value } = await page.server();
        expect(page.errors()).toEqual(errors);
        expect(document.querySelector("output")!.textContent).toBe(`${!!value}`);
      }
    }),
    { seed: 5, numRuns: 60 },
  );
}, 120_000);
