import { render, screen } from "@testing-library/react";
import type { ReactNode } from "react";
import { expect, test } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  CheckboxField,
  FormErrorSummary,
  FormFieldArray,
  FormSubmit,
  type SubmissionResult,
} from "formstead";
import { App, reply } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { serve } from "../support/hydrate";
import { danglingIds } from "../support/links";
import {
  boxes,
  button,
  errors,
  group,
  guest,
  Guests,
  guestsCalled,
  party,
  said,
  tap,
  texts,
} from "./harness";
import { fill, withoutScripts } from "./without-scripts";

function open(schema: z.ZodType, defaultValues: object, children: ReactNode) {
  return withoutScripts(schema, (lastResult) => (
    <App schema={schema} options={{ defaultValues, lastResult }}>
      {children}
    </App>
  ));
}

test("the buttons edit through the server, keep what was typed and raise no error", async () => {
  const page = open(party, guestsCalled("Ada", ""), <Guests />);
  fill(boxes()[0]!, "Ada L");
  expect((await page.press("Add guest")).status).toBe("idle");
  fill(boxes()[2]!, "Cy");
  await page.press("Move guest 3 up");
  expect(texts()).toEqual(["Ada L", "Cy", ""]);
  expect(errors()).toEqual(["", "", ""]);
  await expectNoAxeViolations();
  await page.press("Remove guest 3");
  expect(await page.enter(boxes()[0]!)).toMatchObject({
    intent: "submit",
    value: guestsCalled("Ada L", "Cy"),
  });
});

test("rows that post nothing stay, and an emptied list stays empty", async () => {
  const schema = z.object({ flags: z.array(z.boolean()).default([true]) });
  const page = open(
    schema,
    { flags: [false, false] },
    <FormFieldArray name="flags" label="Flags" rowLabel="Flag">
      {(row) => <CheckboxField name={row.name} label={row.label} />}
    </FormFieldArray>,
  );
  await page.press("Add flag");
  expect(await page.press("Save")).toMatchObject({ value: { flags: [false, false, false] } });
  for (let left = 3; left; left--) await page.press("Remove flag 1");
  expect(await page.press("Save")).toMatchObject({ value: { flags: [] } });
});

test("newRow travels in the button, whatever its types", async () => {
  const row = guest.extend({ day: z.date(), seats: z.bigint() });
  const newRow = { name: "New", day: new Date(0), seats: 2n };
  const page = open(z.object({ guests: z.array(row) }), {}, <Guests newRow={newRow} />);
  expect((await page.press("Add guest")).reply().values).toEqual({
    guests: [{ name: "New", day: "1970-01-01", seats: "2" }],
  });
});

test("Enter saves when the list's first button is off, and posts the right intent", async () => {
  const one = z.object({ guests: z.array(guest).length(1) });
  const page = open(one, guestsCalled("a"), <Guests defaultIntent="draft" />);
  expect([button("Add guest").disabled, button("Remove guest 1").disabled]).toEqual([true, true]);
  expect(await page.enter(boxes()[0]!)).toMatchObject({ status: "success", intent: "draft" });
});

test("a submit button before the list stays the one that Enter presses", async () => {
  const first = <FormSubmit key="first" intent="next" children="Next" />;
  const page = open(party, guestsCalled("a"), [first, <Guests key="list" />]);
  expect(await page.enter(boxes()[0]!)).toMatchObject({ intent: "next" });
});

test("the summary links to the list's error and to a row's", async () => {
  const row = guest.refine(({ name }) => name !== "x", "No x");
  const schema = z.object({ guests: z.array(row).min(2, "Invite two") });
  const page = open(schema, guestsCalled("x"), [<FormErrorSummary key={0} />, <Guests key={1} />]);
  await page.press("Save");
  const target = (name: string) =>
    document.getElementById(
      decodeURIComponent(screen.getByRole<HTMLAnchorElement>("link", { name }).hash.slice(1)),
    );
  expect(target("Invite two")).toBe(group("Guests"));
  expect(target("No x")).toBe(group("Guest 1"));
  expect([said(group("Guests")), said(group("Guest 1"))]).toEqual(["Invite two", "No x"]);
  expect(danglingIds()).toEqual([]);
});

test("once scripts run, early text stays and the only submit button is the form's", async () => {
  const { container, hydrate } = serve(
    <App schema={party} options={{ defaultValues: guestsCalled("a", "b") }}>
      <Guests />
    </App>,
  );
  const second = boxes()[1]!;
  await userEvent.fill(second, "early");
  await hydrate();
  expect(second).toHaveFocus();
  expect([...container.querySelectorAll("[type=submit]")]).toEqual([button("Save")]);
  await tap("Move guest 2 up");
  expect(texts()).toEqual(["early", "a"]);
});

test("a reply's values redraw the list", () => {
  const tree = (lastResult?: SubmissionResult) => (
    <App schema={party} options={{ defaultValues: guestsCalled("a"), lastResult }}>
      <Guests />
    </App>
  );
  render(tree()).rerender(tree(reply({ status: "idle", values: guestsCalled("x", "y") })));
  expect(texts()).toEqual(["x", "y"]);
});
