import { cleanup, render, screen } from "@testing-library/react";
import { FormCheck, FormDraft, FormReview, FormStep, TextField } from "formstead";
import { expect, test, vi } from "vitest";
import { deferred, pause } from "../form/harness";
import { clearStorageAfterEach, drafts } from "../saving/harness";
import {
  button,
  errorOf,
  expectError,
  expectStep,
  field,
  fill,
  mount,
  next,
  openSteps,
  press,
  statuses,
  stepsOf,
  Wizard,
} from "./harness";

clearStorageAfterEach();

/** Presses Next on a step whose check waits for `answer`, and refuses all but what was typed. */
async function startNext() {
  const answer = deferred();
  const check = vi.fn((value) => (value === "typed" ? answer.promise : Promise.resolve("Taken")));
  let form;
  mount({
    options: { defaultValues: { a: "first" } },
    children(made) {
      form = made;
      return (
        <>
          <FormStep name="one" label="One">
            <TextField name="a" label="a">
              <FormCheck check={check} />
            </TextField>
          </FormStep>
          {stepsOf([], ["b"])[1]}
        </>
      );
    },
  });
  await fill({ a: "typed" });
  await press("Next");
  await expect.poll(() => check.mock.calls.length).toBe(1);
  return { form, check, answer };
}

test.each([
  ["its first values", undefined],
  ["a blank", { a: "" }],
  ["another record", { a: "other" }],
])("a reset to %s ends a Next that is waiting", async (_, values) => {
  const { form, check } = await startNext();
  form.reset(values);
  await expect.poll(() => button("Next").ariaDisabled).toBeNull();
  await pause();
  expect([openSteps(), errorOf("a"), check.mock.calls.length]).toEqual([["One"], "", 1]);
});

test("Next outlasts a refetch that keeps the edits", async () => {
  const { form, answer } = await startNext();
  form.reset({ a: "first", b: "newer" }, { keepDirtyValues: true });
  answer.resolve();
  await expectStep("Two");
});

test("a refusal does not outlast the record that it was about", async () => {
  let form;
  mount({ children: (made) => void (form = made) });
  await fill({ a: "1" });
  await next("Two");
  await press("Next");
  await expectError("b", "Required");
  await press("Back");
  await expect.poll(() => statuses()[1]).toBe("failed");
  form.reset({ a: "x", b: "y", c: "z" });
  await expect.poll(() => statuses()[1]).toBe("idle");
});

test("a refetch beneath a restored draft leaves the person on their step", async () => {
  const page = (c) => (
    <Wizard
      options={{ values: { a: "a", b: "b", c }, resetOptions: { keepDirtyValues: true } }}
      before={<FormDraft storageKey="k" />}
    />
  );
  render(page("old"));
  await fill({ a: "mine" });
  await next("Two");
  cleanup();

  const { rerender } = render(page("old"));
  await expectStep("Two");
  await next("Three");
  rerender(page("new"));
  await expect.poll(() => drafts().map(({ extras }) => extras.step)).toEqual(["three"]);
  expect([openSteps(), field("a").value, field("c").value]).toEqual([["Three"], "mine", "new"]);
});

test("the review masks whatever a draft takes for a secret", async () => {
  mount({
    options: { defaultValues: { a: "4242424242424242", b: "123456", c: "open" } },
    children: (
      <>
        <FormStep name="one" label="One">
          <TextField name="a" label="a" autoComplete="cc-number" />
          <TextField name="b" label="b" autoComplete="one-time-code" />
          <TextField name="c" label="c" />
        </FormStep>
        <FormStep name="two" label="Two">
          <FormReview />
        </FormStep>
      </>
    ),
  });
  await next("Two");
  await expect
    .poll(() => screen.getAllByRole("term").map((term) => term.nextElementSibling.textContent))
    .toEqual(["••••••••", "••••••••", "open"]);
});
