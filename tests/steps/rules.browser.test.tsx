import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import {
  errorOf,
  expectError,
  expectStep,
  field,
  fill,
  mount,
  next,
  press,
  stepsOf,
} from "./harness";

const fields = z.object({ a: z.string(), b: z.string(), c: z.string() });
const differ = { path: ["b"], message: "Not the same" };
const children = stepsOf(["a", "b"], ["c"], []);

test.each([
  ["refine", fields.refine(({ a, b }) => a === b, differ), "onSubmit"],
  ["an async refine", fields.refine(async ({ a, b }) => a === b, differ), "onChange"],
  [
    "refine, then transform",
    fields.refine((v) => v.a === v.b, differ).transform((v) => v),
    "onBlur",
  ],
  [
    "superRefine",
    fields.superRefine((values, context) => {
      if (values.a !== values.b)
        context.addIssue({ code: "custom", path: ["b"], message: "Not the same" });
      if (values.c.length > 9) context.addIssue({ code: "custom", path: ["a"], message: "Long" });
    }),
    "onTouched",
  ],
])("%s between a step's fields holds Next while a later step is blank", async (_, schema, mode) => {
  mount({ schema, children, options: { mode } });
  await fill({ a: "xx", b: "y" });
  await press("Next");
  await expectError("b", "Not the same");
  await userEvent.type(field("b"), "y");
  await userEvent.click(field("a"));
  await expectError("b", "Not the same");
  await fill({ a: "yy" });
  await expectError("b", "");
  await next("Two");
});

test("so does a rule of a group that is spread over steps, and one with no path", async () => {
  const trip = z
    .object({ from: z.number(), to: z.number(), seat: z.string() })
    .refine(({ from, to }) => from < to, { path: ["to"], message: "Too early" });
  const schema = z.object({ trip }).refine((v) => v.trip.to < 100, "Too far");
  mount({ schema, children: stepsOf(["trip.from", "trip.to"], ["trip.seat"]) });
  await fill({ "trip.from": "10", "trip.to": "9" });
  await press("Next");
  await expectError("trip.to", "Too early");
  await fill({ "trip.to": "200" });
  await press("Next");
  await screen.findByText("Too far");
  await expectStep("One");
  await fill({ "trip.to": "20" });
  await next("Two");
  expect(screen.queryByText("Too far")).toBeNull();
});

test.each([
  ["blank", z.string()],
  ["optional", z.string().optional()],
])("a rule that reads a later, %s field waits for the submit", async (_, c) => {
  const schema = z.object({ a: z.string(), b: z.string(), c }).refine((v) => v.b === v.c, differ);
  mount({ schema, children });
  await fill({ a: "x", b: "y" });
  await next("Two");
  expect(errorOf("b")).toBe("");
  await fill({ c: "z" });
  await next("Three");
  await press("Finish");
  await expectStep("One");
  await expectError("b", "Not the same");
  await next("Two");
});

test("a rule that reads an earlier step holds the step of its field", async () => {
  mount({ schema: fields.refine(({ a, b }) => a === b, differ) });
  await fill({ a: "x" });
  await next("Two");
  await fill({ b: "y" });
  await press("Next");
  await expectError("b", "Not the same");
});
