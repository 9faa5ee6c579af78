import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { constraintsFor } from "../../src/schema/constraints";
import { validateValues } from "../../src/schema/validate";

function build(base, steps) {
  try {
    return steps.reduce((schema, [method, ...args]) => schema[method](...args), base);
  } catch (error) {
    // Zod 4.3 cannot even make a text schema whose minimum is above its maximum.
    if (!(error instanceof SyntaxError)) throw error;
  }
}

function checked(base, steps) {
  return fc
    .array(fc.oneof(...steps), { maxLength: 3 })
    .map((chosen) => build(base, chosen))
    .filter(Boolean);
}
const step = (methods, argument?) =>
  argument
    ? fc.tuple(fc.constantFrom(...methods), argument)
    : fc.tuple(fc.constantFrom(...methods));

const patterns = [
  /^[a-z0-9-]+$/,
  /^a|1$/,
  /\d/,
  /^.{2}$/,
  /^.{2}$/u,
  /^[^-a]+$/,
  /^[\w.+-]*$/,
  /a/i,
  /^\S+$/,
  /^[(a)/|]+$/,
  /^\p{L}+$/u,
  /a\$/,
];
const figure = fc.integer({ min: -30, max: 30 }).chain((n) => fc.constantFrom(n, n / 10));
const instant = fc.integer({ min: 0, max: 12 }).map((n) => new Date(n * 43_200_000));
const fields = {
  text: [
    checked(z.string(), [
      step(["min", "max", "length"], fc.nat(4)),
      step(["regex"], fc.constantFrom(...patterns)),
      step(["trim", "toLowerCase"]),
    ]),
    fc.string({ unit: fc.constantFrom("a", "A", "1", "-", " ", "é", "😀", "$"), maxLength: 4 }),
  ],
  number: [
    checked(z.number(), [
      step(["min", "max", "gt", "lt"], figure),
      step(["multipleOf"], fc.constantFrom(0.1, 0.25, 1.5, 3)),
      step(["int"]),
    ]),
    figure.map(String),
  ],
  date: [
    checked(z.date(), [step(["min", "max"], instant)]),
    instant.map((date) => date.toJSON().slice(0, 10)),
  ],
};

test.each(Object.entries(fields))(
  "a %s input never refuses what the schema accepts",
  (type, [schemas, texts]) => {
    const seen = { accepted: 0, refusedNatively: 0 };
    fc.assert(
      fc.property(
        schemas,
        fc.boolean(),
        fc.array(texts, { minLength: 10 }),
        (field, optional, typed) => {
          const schema = z.object({ a: optional ? field.optional() : field });
          const constraints = constraintsFor(schema, "a");
          const input = document.createElement("input");
          for (const [name, value] of Object.entries({ type, ...constraints }))
            input.setAttribute(name, value);
          for (const text of ["", ...typed]) {
            input.value = text;
            // The browser checks lengths only after a person's own edit.
            const { minLength = 0, maxLength = Infinity } = constraints;
            const fits = !text || (text.length >= minLength && text.length <= maxLength);
            const allowed = fits && input.checkValidity();
            if (!allowed) seen.refusedNatively++;
            if (!validateValues(schema, { a: text }).success) continue;
            seen.accepted++;
            expect(allowed, `${text} under ${JSON.stringify(constraints)}`).toBe(true);
          }
        },
      ),
      { seed: 3, numRuns: 600 },
    );
    expect(Math.min(seen.accepted, seen.refusedNatively)).toBeGreaterThan(300);
  },
);
