import { act, cleanup, fireEvent, screen } from "@testing-library/react";
import fc from "fast-check";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  ComboboxField,
  DateField,
  DateRangeField,
  FileField,
  MaskedField,
  NumberField,
  OtpField,
  PasswordField,
  RadioGroupField,
  RangeSliderField,
  SelectField,
  SliderField,
  SwitchField,
  TagsField,
  TextareaField,
  TextField,
} from "formstead";
import { parseForm } from "formstead/server";
import { allErrors } from "../../src/core/hook-form/errors";
import { mount } from "./harness";

const field = { name: "a", label: "Answer" };
const choices = ["x", "y"].map((value) => ({ value, label: value }));
const control = () => screen.getByLabelText("Answer");

/** Each of these is an action: something that a person does to the field. */
const typing = (...texts) =>
  texts.map((value) => () => fireEvent.input(control(), { target: { value } }));
const choosing = (...texts) =>
  texts.map((value) => () => fireEvent.change(control(), { target: { value } }));
const ticking = (...labels) =>
  labels.map((label) => () => fireEvent.click(screen.getByLabelText(label)));
const tagging = (...texts) =>
  typing(...texts).map((type) => () => {
    type();
    fireEvent.keyDown(control(), { key: "Enter" });
  });
const picking = (...labels) =>
  labels.map((label) => async () => {
    await userEvent.fill(screen.getByRole("combobox"), label);
    await userEvent.keyboard("{Tab}");
  });
const typingIn = (name, ...texts) =>
  texts.map(
    (value) => () =>
      fireEvent.input(document.querySelector(`[name="${name}"]`), { target: { value } }),
  );
const attaching = (...files) =>
  files.map(([name, type]) => () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["x"], name, { type, lastModified: 0 }));
    control().files = transfer.files;
    fireEvent.change(control());
  });

const numbers = typing("", "45", "7,25", "7.25", "1.234", "25,-", "abc");
const kinds = {
  text: [
    <TextField {...field} />,
    [z.string().min(2), z.email(), z.e164(), z.string().pipe(z.coerce.number())],
    typing("", " ", "a@b.co ", "+1 415 555 0100", "0x10", "12"),
  ],
  textarea: [<TextareaField {...field} />, [z.string().max(3)], typing("", "a\nb", "long")],
  password: [<PasswordField {...field} />, [z.string().min(3)], typing("", " a ", "ab", "abc")],
  masked: [
    <MaskedField {...field} mask="000-000" />,
    [z.string().regex(/^\d{3}-\d{3}$/)],
    typing("", "123", "123456", "123-456"),
  ],
  code: [<OtpField {...field} length={4} />, [z.string().length(4)], typing("", "12", "0123")],
  percent: [
    <NumberField {...field} formatOptions={{ style: "percent" }} />,
    [z.number().max(1)],
    numbers,
  ],
  german: [
    <NumberField {...field} locale="de-DE" />,
    [
      z.number(),
      z.coerce.number(),
      z.preprocess((text) => (text === "" ? null : Number(text)), z.number().nullable()),
    ],
    numbers,
  ],
  slider: [<SliderField {...field} min={0} max={9} />, [z.int().max(5)], typing("3", "7")],
  range: [
    <RangeSliderField {...field} min={0} max={9} />,
    [z.tuple([z.int().min(2), z.int().max(7)])],
    [...typingIn("a.0", "1", "3", "8"), ...typingIn("a.1", "2", "6")],
  ],
  days: [
    <DateRangeField {...field} />,
    [
      z.object({ from: z.date(), to: z.date() }),
      z.object({ from: z.iso.date(), to: z.iso.date() }),
    ],
    [...typingIn("a.from", "", "2026-03-10"), ...typingIn("a.to", "2026-03-12", "0026-03-12")],
  ],
  day: [
    <DateField {...field} />,
    [z.date().min(new Date("2026-03-10T12:00Z")), z.iso.date(), z.string().pipe(z.coerce.date())],
    typing("", "2026-03-10", "2026-03-11", "0026-03-11"),
  ],
  moment: [
    <DateField {...field} type="datetime-local" />,
    [z.date(), z.iso.datetime(), z.string().pipe(z.coerce.date())],
    typing("", "2026-03-10T09:30", "0026-03-10T09:30"),
  ],
  checkbox: [
    <CheckboxField {...field} />,
    [z.boolean(), z.literal(true), z.stringbool(), z.preprocess(Boolean, z.boolean())],
    ticking("Answer"),
  ],
  switch: [
    <SwitchField {...field} />,
    [z.boolean().default(true), z.stringbool({ truthy: ["ja"], falsy: ["nein"] })],
    ticking("Answer"),
  ],
  select: [<SelectField {...field} options={choices} />, [z.enum(["x"])], choosing("x", "y")],
  radios: [<RadioGroupField {...field} options={choices} />, [z.enum(["x"])], ticking("x", "y")],
  combobox: [
    <ComboboxField {...field} options={choices} />,
    [z.enum(["x"]), z.string()],
    picking("x", "y", "", "z"),
  ],
  boxes: [
    <CheckboxGroupField {...field} options={choices} />,
    [z.array(z.enum(["x", "y"])).min(1)],
    ticking("x", "y"),
  ],
  tags: [<TagsField {...field} />, [z.array(z.string().min(2))], tagging("a", "bb", '"c, d"')],
  file: [
    <FileField {...field} />,
    [z.file().mime(["image/*", "text/csv"])],
    attaching(
      ["a.png", "image/png"],
      ["a.csv", "application/vnd.ms-excel"],
      ["a.zip", "application/zip"],
    ),
  ],
};

const same = (value) => value;
const group = (a) => z.object({ a });
const wrappers = {
  plain: group,
  optional: (a) => group(a.optional()),
  preprocess: (a) => group(z.preprocess(same, a)),
  "preprocess, optional inside": (a) => group(z.preprocess(same, a.optional())),
  "preprocess, nullable outside": (a) => group(z.preprocess(same, a).nullable()),
  "preprocess of the form": (a) => z.preprocess(same, group(a)),
  pipe: (a) => group(a.pipe(z.any())),
  "union of values": (a) => group(z.union([a.refine(() => true), z.literal("none")])),
  "union of groups": (a) => z.union([z.object({ ids: z.array(z.string()) }), group(a)]),
};

const options = { timeZone: "Asia/Tokyo" };

async function onServer(schema, formData) {
  const { value, reply } = await parseForm(formData, { schema, ...options });
  const { formErrors, fieldErrors } = reply();
  return {
    value,
    messages: new Set(
      [formErrors, ...Object.values(fieldErrors)].flatMap((all) => all.slice(0, 1)),
    ),
  };
}

async function inBrowser(form) {
  let value;
  await act(() => form.handleSubmit((output) => (value = output))());
  return { value, messages: new Set(allErrors(form).map(({ message }) => message)) };
}

/** What the controls themselves hold. A copy of the form has no script to rewrite its post. */
function asTyped(element) {
  const copy = element.cloneNode(true);
  for (const select of copy.querySelectorAll("select")) select.value = control().value;
  return new FormData(copy);
}

it.each(Object.entries(kinds))(
  "a %s field gets the same verdict in the browser, from its post, and from its bare controls",
  async (kind, [element, schemas, actions]) => {
    for (const [wrapper, wrap] of Object.entries(wrappers)) {
      await fc.assert(
        fc.asyncProperty(
          fc.nat(schemas.length - 1),
          fc.array(fc.nat(actions.length - 1), { minLength: 1, maxLength: 3 }),
          async (pick, steps) => {
            cleanup();
            const schema = wrap(schemas[pick]);
            const { form } = mount(schema, element, { options });
            for (const step of steps) {
              await act(async () => actions[step]());
              const verdict = await inBrowser(form);
              expect(await onServer(schema, new FormData(document.forms[0])), wrapper).toEqual(
                verdict,
              );
              expect(
                await onServer(schema, asTyped(document.forms[0])),
                `${wrapper}, bare`,
              ).toEqual(verdict);
            }
          },
        ),
        {
          seed: wrapper.length + kind.length,
          numRuns: schemas.length,
          endOnFailure: true,
        },
      );
    }
  },
  120_000,
);

it("45 in a percent field is 0.45 under z.preprocess", async () => {
  const { form } = mount(wrappers.preprocess(z.number()), kinds.percent[0]);
  await act(async () => typing("45")[0]());
  expect((await inBrowser(form)).value).toEqual({ a: 0.45 });
});
