// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen, waitFor } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { afterEach, expect, it, vi } from "vitest";
import * as z from "zod";
import * as formstead from "formstead";

// Apps test their forms in jsdom, which has no layout, observers or DataTransfer. Nothing is mocked.

const { FormErrorSummary, FormRoot, FormSubmit, useZodForm } = formstead;
const options = [
  { value: 1, label: "One" },
  { value: 2, label: "Two" },
];
const file = new File(["me"], "me.txt", { type: "text/plain" });

const answer = () => screen.getByLabelText("Answer");
const type = (text) => () => userEvent.type(answer(), text);
const click = (label) => () => userEvent.click(screen.getByLabelText(label));
const slide = (label) => () =>
  fireEvent.change(screen.getByLabelText(label), { target: { value: 7 } });
const text = { schema: z.string(), enter: type("Ada"), saved: "Ada" };
const toggle = { schema: z.boolean(), enter: click("Answer"), saved: true };

const CASES = {
  TextField: text,
  TextareaField: { ...text, props: { showCount: true } },
  PasswordField: text,
  CheckboxField: toggle,
  SwitchField: toggle,
  RadioGroupField: { props: { options }, schema: z.number(), enter: click("Two"), saved: 2 },
  CheckboxGroupField: {
    props: { options },
    schema: z.array(z.number()),
    enter: click("Two"),
    saved: [2],
  },
  SelectField: {
    props: { options },
    schema: z.number(),
    enter: () => userEvent.selectOptions(answer(), "Two"),
    saved: 2,
  },
  SliderField: { schema: z.number(), enter: slide("Answer"), saved: 7 },
  RangeSliderField: { schema: z.array(z.number()), enter: slide("Minimum"), saved: [7, 100] },
  NumberField: { schema: z.number(), enter: type("1,234.5"), saved: 1234.5 },
  DateField: { schema: z.date(), enter: type("2026-03-10"), saved: new Date("2026-03-10") },
  DateRangeField: {
    schema: z.object({ from: z.iso.date(), to: z.iso.date() }),
    async enter() {
      await userEvent.type(screen.getByLabelText("From"), "2026-03-10");
      await userEvent.type(screen.getByLabelText("To"), "2026-03-12");
    },
    saved: { from: "2026-03-10", to: "2026-03-12" },
  },
  MaskedField: {
    props: { mask: "000-000" },
    schema: z.string(),
    enter: type("012345"),
    saved: "012-345",
  },
  TagsField: { schema: z.array(z.string()), enter: type("red,blue,"), saved: ["red", "blue"] },
  OtpField: { schema: z.string().length(6), enter: type("012345"), saved: "012345" },
  FileField: { schema: z.file(), enter: () => userEvent.upload(answer(), file), saved: file },
  ComboboxField: {
    props: { options },
    schema: z.number(),
    async enter() {
      await userEvent.type(screen.getByRole("combobox", { name: "Answer" }), "tw");
      await userEvent.click(await screen.findByRole("option", { name: "Two" }));
    },
    saved: 2,
  },
};

afterEach(cleanup);

it("has a case for every field", () => {
  const fields = Object.keys(formstead).filter((name) => /^(?!Form)[A-Z]\w+Field$/.test(name));
  expect(Object.keys(CASES).sort()).toEqual(fields.sort());
});

it.each(Object.entries(CASES))("%s can be refused, filled and saved", async (name, given) => {
  const Field = formstead[name];
  let isRefused = true;
  const schema = z.object({ answer: given.schema.refine(() => !isRefused, "Not yet.") });
  const onSubmit = vi.fn();
  function App() {
    return (
      <FormRoot form={useZodForm(schema)} onSubmit={onSubmit}>
        <FormErrorSummary />
        <Field name="answer" label="Answer" {...("props" in given && given.props)} />
        <FormSubmit>Save</FormSubmit>
      </FormRoot>
    );
  }
  render(<App />);
  await userEvent.click(screen.getByRole("button", { name: "Save" }));
  await userEvent.click((await screen.findAllByRole("link"))[0]!);
  expect(document.activeElement!.closest("[data-slot=form-item]")).not.toBeNull();

  isRefused = false;
  await given.enter();
  await userEvent.click(screen.getByRole("button", { name: "Save" }));
  await waitFor(() => expect(onSubmit).toHaveBeenCalledOnce());
  expect(onSubmit.mock.lastCall![0]).toEqual({ answer: given.saved });
});
