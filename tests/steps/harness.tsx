import { render, screen, within } from "@testing-library/react";
import {
  FormRoot,
  FormStep,
  FormStepButtons,
  FormStepList,
  FormSteps,
  TextField,
  useZodForm,
} from "formstead";
import { expect } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";

export { button, expectError, errorOf, field, fill, press, summary } from "../blocks/harness";

export const abc = z.object({ a: z.string(), b: z.string(), c: z.string() });

/** Steps One, Two and Three, with text fields that are labelled by their names. */
export const stepsOf = (...groups) =>
  groups.map((names, index) => {
    const label = ["One", "Two", "Three"][index];
    return (
      <FormStep key={label} name={label.toLowerCase()} label={label}>
        {names.map((name) => (
          <TextField key={name} name={name} label={name} />
        ))}
      </FormStep>
    );
  });

export function Wizard({ schema = abc, options, steps, before, onSubmit, children }) {
  const form = useZodForm(schema, options);
  const drawn = typeof children === "function" ? children(form) : children;
  return (
    <FormRoot form={form} onSubmit={onSubmit}>
      {before}
      <FormSteps {...steps}>
        <FormStepList />
        {drawn ?? stepsOf(["a"], ["b"], ["c"])}
        <FormStepButtons submitLabel="Finish" />
      </FormSteps>
    </FormRoot>
  );
}

export function mount(props = {}) {
  const saved = [];
  render(<Wizard onSubmit={(values) => void saved.push(values)} {...props} />);
  return saved;
}

export const openSteps = () =>
  [...document.querySelectorAll("[data-slot=form-step-heading]")]
    .filter((heading) => heading.checkVisibility())
    .map((heading) => heading.textContent);
export const expectStep = (...labels) => expect.poll(openSteps).toEqual(labels);
export const expectFocus = (find) =>
  expect.poll(() => document.activeElement === find()).toBe(true);
export const heading = (name) => screen.getByRole("heading", { name });

export const statuses = () =>
  within(screen.getByRole("navigation", { name: "Steps" }))
    .getAllByRole("listitem")
    .map((item) => item.dataset.status + (item.ariaCurrent ? " current" : ""));

export async function next(label) {
  await userEvent.click(screen.getByRole("button", { name: "Next" }));
  await expectStep(label);
}
