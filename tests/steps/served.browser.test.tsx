import { screen } from "@testing-library/react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { reply } from "../form/harness";
import { serve } from "../support/hydrate";
import {
  button,
  expectStep,
  field,
  fill,
  openSteps,
  press,
  statuses,
  stepsOf,
  Wizard,
} from "./harness";

const values = { a: "1", b: "2", c: "3" };
const Step = ({ children }) => <section>{children}</section>;
const wrapped = stepsOf(["a"], ["b"], ["c"]).map((step) => <Step key={step.key}>{step}</Step>);

test.each([
  ["the first step", {}, "One"],
  ["the first of steps in components", { children: wrapped }, "One"],
  ["the app's step", { steps: { step: "two" }, options: { defaultValues: values } }, "Two"],
  ["the first step for an unknown name", { steps: { step: '"]{}</style>' } }, "One"],
  [
    "the step of a reply's first error",
    { options: { lastResult: reply({ values, fieldErrors: { c: ["No"], b: ["No"] } }) } },
    "Two",
  ],
])("the server's HTML shows %s, and so do scripts", async (_, props, label) => {
  const page = serve(<Wizard {...props} />);
  expect(openSteps()).toEqual([label]);
  expect(screen.queryByRole("button", { name: "Finish" })).toBeNull();
  await page.hydrate();
  expect(openSteps()).toEqual([label]);
});

test("nothing moves when scripts arrive", async () => {
  const page = serve(<Wizard />);
  const places = () =>
    [field("a"), button("Next")].map((it) => it.getBoundingClientRect().toJSON());
  const before = places();
  expect(statuses()).toEqual(["idle current", "idle", "idle"]);
  await page.hydrate();
  expect(places()).toEqual(before);
});

test("before scripts, Enter sends nothing and Next unfolds the page; they go on where focus is", async () => {
  const page = serve(<Wizard />);
  const tries = [];
  for (const type of ["submit", "invalid"])
    page.container.addEventListener(type, () => tries.push(type), true);
  await userEvent.type(field("a"), "1{Enter}");
  expect(tries).toEqual([]);
  await press("Next");
  expect(openSteps()).toEqual(["One", "Two", "Three"]);
  expect(button("Finish").type).toBe("submit");

  await fill({ b: "2", c: "3" });
  await page.hydrate();
  await expectStep("Three");
  expect(document.activeElement).toBe(field("c"));
  await expect.poll(statuses).toEqual(["done", "done", "idle current"]);
});
