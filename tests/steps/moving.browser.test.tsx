import { render, screen } from "@testing-library/react";
import { zodResolver } from "@hookform/resolvers/zod";
import {
  CheckboxField,
  FormCheck,
  FormErrorSummary,
  FormFieldArray,
  FormRoot,
  FormStep,
  FormStepButtons,
  FormSteps,
  FormSubmit,
  FormWhen,
  TextField,
} from "formstead";
import { useState } from "react";
import { Controller, useForm } from "react-hook-form";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import { deferred, pause } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import {
  abc,
  button,
  errorOf,
  expectError,
  expectFocus,
  expectStep,
  field,
  fill,
  heading,
  mount,
  next,
  openSteps,
  press,
  statuses,
  stepsOf,
  summary,
  Wizard,
} from "./harness";

const filled = { defaultValues: { a: "1", b: "2", c: "3" } };

test("Next and Enter validate one step, and focus and an announcement follow", async () => {
  const saved = mount();
  await press("Next");
  await expectError("a", "Required");
  await expectFocus(() => field("a"));
  expect(errorOf("b")).toBe("");
  expect(statuses()).toEqual(["failed current", "idle", "idle"]);
  await expectNoAxeViolations();

  await userEvent.keyboard("x");
  await expectError("a", "");
  await userEvent.keyboard("{Enter}");
  await expectFocus(() => heading("Two"));
  expect(screen.getByText("Step 2 of 3: Two").ariaLive).toBe("polite");
  await fill({ b: "y" });
  await next("Three");
  await userEvent.type(field("c"), "z{Enter}");
  await expect.poll(() => saved).toEqual([{ a: "x", b: "y", c: "z" }]);
  await expect.poll(statuses).toEqual(["done", "done", "done current"]);
});

test("Back never validates, and the list goes forward only past valid steps", async () => {
  mount({ options: filled });
  expect(screen.queryByRole("button", { name: /Two/ })).toBeNull();
  await next("Two");
  await next("Three");
  await press("Two (Done)");
  await fill({ b: "" });
  await press("Back");
  await expectStep("One");
  expect(errorOf("b")).toBe("");

  await press("Three");
  await expectStep("Two");
  await expectFocus(() => field("b"));
  await press("Back");
  await expect.poll(statuses).toEqual(["done current", "failed", "idle"]);
  expect(screen.queryByText(/Required/)).toBeNull();
});

test("a double click on the last Next does not send the form", async () => {
  const saved = mount({ options: filled });
  await next("Two");
  await userEvent.dblClick(button("Next"));
  await expectStep("Three");
  await pause();
  expect(saved).toEqual([]);
});

test("Next waits for its own step's checks, and runs no other's", async () => {
  const answer = deferred();
  const later = vi.fn(async () => undefined);
  mount({
    options: filled,
    children: [
      <FormStep key="1" name="one" label="One">
        <TextField name="a" label="a">
          <FormCheck check={(value) => (value === "1" ? answer.promise : Promise.resolve())} />
        </TextField>
      </FormStep>,
      <FormStep key="2" name="two" label="Two">
        <TextField name="b" label="b">
          <FormCheck check={later} />
        </TextField>
      </FormStep>,
    ],
  });
  await press("Next");
  await expect.poll(() => button("Next").ariaDisabled).toBe("true");
  answer.resolve("Taken");
  await expectError("a", "Taken");
  await fill({ a: "free" });
  await next("Two");
  expect(later).not.toHaveBeenCalled();
});

test("a step owns register inputs, Controllers with no name, lists and shown branches", async () => {
  const schema = z.object({
    a: z.string(),
    rating: z.number(),
    tags: z.array(z.string()).min(1, "Add a tag"),
    more: z.boolean(),
    note: z.string().min(3).optional(),
    b: z.string(),
  });
  let form;
  mount({
    schema,
    options: { defaultValues: { note: "x" } },
    children: (made) => (
      <>
        <FormStep name="one" label="One">
          <input aria-label="a" {...(form = made).register("a")} />
          <Controller
            name="rating"
            render={({ field }) => (
              <button type="button" onClick={() => field.onChange(5)}>
                Rate
              </button>
            )}
          />
          <FormFieldArray name="tags" label="Tags" rowLabel="Tag">
            {(row) => <TextField name={row.name} label={row.label} />}
          </FormFieldArray>
          <CheckboxField name="more" label="More" />
          <FormWhen name="more" is={true}>
            <TextField name="note" label="note" />
          </FormWhen>
        </FormStep>
        <FormStep name="two" label="Two">
          <input aria-label="b" {...made.register("b")} />
        </FormStep>
      </>
    ),
  });
  const expectInvalid = (...names) =>
    expect.poll(() => Object.keys(form.getErrors()).sort()).toEqual(names);
  await press("Next");
  await expectInvalid("a", "rating", "tags");
  await fill({ a: "x" });
  await press("Rate");
  await press("Add tag");
  await expectInvalid();
  await fill({ "Tag 1": "t" });
  await expectInvalid();
  await userEvent.click(field("More"));
  await press("Next");
  await expectInvalid("note");
  await userEvent.click(field("More"));
  await next("Two");
});

test.each(["skip", "FormWhen"])("a step left out by %s is not validated or posted", async (way) => {
  const schema = z.object({ a: z.string(), b: z.email().optional(), c: z.string() });
  const [one, two, three] = stepsOf(["a"], ["b"], ["c"]);
  const onSubmit = vi.fn();
  mount({
    schema,
    options: filled,
    onSubmit,
    children: (form) => (
      <>
        {one}
        {way === "skip" ? (
          <FormStep {...two.props} skip={form.watch("a") !== "1"} />
        ) : (
          <FormWhen name="a" is="1">
            {two}
          </FormWhen>
        )}
        {three}
      </>
    ),
  });
  expect(statuses()).toHaveLength(3);
  await fill({ a: "other" });
  await next("Three");
  expect(statuses()).toHaveLength(2);
  await press("Finish");
  await expect.poll(() => onSubmit.mock.calls[0]?.[0]).toEqual({ a: "other", c: "3" });
  expect([...onSubmit.mock.calls[0][2].formData.keys()]).toEqual(["a", "c"]);
});

test("a server's error opens its step, and holds Next until its value changes", async () => {
  mount({ options: filled, onSubmit: () => ({ fieldErrors: { a: ["Taken"] } }) });
  await next("Two");
  await next("Three");
  await press("Finish");
  await expectFocus(() => field("a"));
  expect(statuses()).toEqual(["failed current", "done", "idle"]);
  await next("One");
  await fill({ a: "free" });
  await next("Two");
});

test.each(["outside", "in each step"])(
  "a summary %s lists the open step's errors",
  async (where) => {
    const inside = stepsOf(["a"], ["b"], ["c"]).map(({ key, props }) => (
      <FormStep key={key} {...props}>
        <FormErrorSummary />
        {props.children}
      </FormStep>
    ));
    mount({
      options: { defaultValues: { a: "1" } },
      ...(where === "outside" ? { before: <FormErrorSummary /> } : { children: inside }),
    });
    await next("Two");
    await press("Next");
    await expectFocus(() => screen.queryByRole("group", { name: "There is a problem" }));
    expect(summary()).toEqual(["Required"]);
    await press("Back");
    await expect.poll(summary).toEqual([]);
  },
);

test("a controlled step follows the app, but never past an invalid step", async () => {
  const changes = [];
  let setStep;
  function Routed() {
    const [step, set] = useState("three");
    setStep = set;
    function onStepChange(...change) {
      changes.push(change);
      setTimeout(() => set(change[0]), 20);
    }
    return <Wizard options={{ defaultValues: { a: "1" } }} steps={{ step, onStepChange }} />;
  }
  render(<Routed />);
  await expectStep("Two");
  expect(changes).toEqual([["two", { replace: true }]]);
  expect(statuses()).toEqual(["done", "idle current", "idle"]);
  await fill({ b: "2" });
  await next("Three");
  await expectFocus(() => heading("Three"));

  setStep(null);
  await expectFocus(() => heading("One"));
  await fill({ a: "" });
  setStep("three");
  await expect.poll(() => changes.at(-1)).toEqual(["one", { replace: true }]);
  await expectStep("One");
});

test("a button with an intent sends the form from any step, and a reset starts again", async () => {
  const onSubmit = vi.fn(() => ({ reset: true }));
  mount({
    options: filled,
    onSubmit,
    children: [
      ...stepsOf(["a"], ["b"], ["c"]),
      <FormSubmit key="now" intent="now">
        Send now
      </FormSubmit>,
    ],
  });
  await userEvent.type(field("a"), "{Enter}");
  await expectStep("Two");
  expect(onSubmit).not.toHaveBeenCalled();
  await press("Send now");
  await expectStep("One");
  expect(statuses()).toEqual(["idle current", "idle", "idle"]);
});

test("steps work in components of the app's own, under plain useForm", async () => {
  const Step = ({ children }) => children;
  function Plain() {
    const form = useForm({
      resolver: zodResolver(abc.extend({ a: z.string().min(1, "Fill a") })),
      defaultValues: { a: "", b: "" },
    });
    return (
      <FormRoot form={form} onSubmit={() => {}}>
        <FormSteps>
          {stepsOf(["a"], ["b"]).map((step) => (
            <Step key={step.key}>{step}</Step>
          ))}
          <FormStepButtons />
        </FormSteps>
      </FormRoot>
    );
  }
  render(<Plain />);
  expect(openSteps()).toEqual(["One"]);
  await press("Next");
  await expectError("a", "Fill a");
  await expectFocus(() => field("a"));
  await userEvent.keyboard("x");
  await expectError("a", "");
  await next("Two");
});
