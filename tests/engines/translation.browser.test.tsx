import { cleanup, render, screen, within } from "@testing-library/react";
import { expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import * as F from "formstead";
import { defaultStrings } from "../../src/core/strings/all";
import { App } from "../form/harness";
import { translate } from "./translate";

// React goes on writing to the text nodes that a translator has taken off the page. So each case
// runs twice, and the translated page must say all that the plain one does, and nothing more.

const schema = z.object({
  text: z.string(),
  story: z.string().max(20),
  password: z.string(),
  price: z.number(),
  day: z.date(),
  stay: z.object({ from: z.date(), to: z.date() }),
  masked: z.string(),
  agreed: z.literal(true),
  alerts: z.literal(true),
  boxes: z.array(z.string()).min(1),
  radios: z.string(),
  cards: z.string(),
  select: z.string(),
  volume: z.number().min(0).max(10),
  range: z.tuple([z.number(), z.number()]),
  one: z.string(),
  several: z.array(z.string()),
  tags: z.array(z.string()).max(1),
  otp: z.string().length(6),
  photo: z.file(),
  group: z.object({ inner: z.string().optional() }).refine(({ inner }) => inner, "Fill the group"),
  rows: z.array(z.object({ cell: z.string() })).min(3),
  unmounted: z.string(),
});

const defaultValues = { one: "a", several: ["a"], tags: ["x", "y"], rows: [{}, {}], volume: 1 };

/** Every field and part. `mark` follows each text that the app or the string table gives. */
function Everything({ mark }: { mark: string }) {
  const form = F.useZodForm(schema, { defaultValues });
  const field = (name: string) => ({ name, label: name + mark, description: `Hint${mark}` });
  const affixes = { prefix: `Before${mark}`, suffix: `After${mark}` };
  const options = [{ value: "a", label: `Option${mark}`, description: `About${mark}` }];
  const strings = Object.fromEntries(
    Object.entries(defaultStrings).map(([key, text]) => [
      key,
      typeof text === "string"
        ? text + mark
        : (...parts: unknown[]) => Reflect.apply(text, null, parts) + mark,
    ]),
  );
  return (
    <F.FormsteadProvider strings={strings}>
      <F.FormRoot form={form} marker="required" onSubmit={() => {}}>
        <F.FormErrorSummary>{`Read this${mark}`}</F.FormErrorSummary>
        <F.FormError />
        <F.TextField {...field("text")} {...affixes} />
        <F.TextareaField {...field("story")} showCount />
        <F.PasswordField {...field("password")} />
        <F.NumberField {...field("price")} {...affixes} />
        <F.DateField {...field("day")} />
        <F.DateRangeField {...field("stay")} />
        <F.MaskedField {...field("masked")} mask="00-00" />
        <F.CheckboxField {...field("agreed")} />
        <F.SwitchField {...field("alerts")} />
        <F.CheckboxGroupField {...field("boxes")} options={options} />
        <F.RadioGroupField {...field("radios")} options={options} />
        <F.RadioGroupField {...field("cards")} options={options} variant="card" />
        <F.SelectField {...field("select")} options={options} />
        <F.SliderField {...field("volume")} formatValue={(value) => value + mark} />
        <F.RangeSliderField {...field("range")} formatValue={(value) => value + mark} />
        <F.ComboboxField {...field("one")} options={options} />
        <F.ComboboxField {...field("several")} options={options} />
        <F.TagsField {...field("tags")} />
        <F.OtpField {...field("otp")} />
        <F.FileField
          {...field("photo")}
          existing={[{ name: `old${mark}.png`, size: mark.length }]}
        />
        <F.FormFieldset {...field("group")}>
          <F.TextField {...field("group.inner")} />
        </F.FormFieldset>
        <F.FormFieldArray {...field("rows")} rowLabel={`Row${mark}`}>
          {(row) => <F.TextField name={`${row.name}.cell`} label={row.label} />}
        </F.FormFieldArray>
        <F.FormHoneypot />
        <F.FormSubmit>{`Save${mark}`}</F.FormSubmit>
      </F.FormRoot>
    </F.FormsteadProvider>
  );
}

const press = (name: string | RegExp) => userEvent.click(screen.getByRole("button", { name }));
const says = (words: string) => expect.poll(() => document.body.textContent).toContain(words);
const isSilentOn = (words: string) =>
  expect.poll(() => document.body.textContent).not.toContain(words);

/** The page's text, less the announcements that come and go by a timer. */
function textOf(container: Element): string {
  const copy = container.cloneNode(true) as Element;
  for (const region of copy.querySelectorAll(".sr-only:is([role=status], [aria-live])")) {
    region.remove();
  }
  return copy.textContent;
}

type Step = (view: ReturnType<typeof render>) => unknown;

async function expectSameWhenTranslated(page: React.ReactElement, steps: Step[]) {
  const plain = render(page);
  const texts: string[] = [];
  for (const step of steps) {
    await step(plain);
    texts.push(textOf(plain.container));
  }
  cleanup();

  const translated = render(page);
  onTestFinished(translate(translated.container));
  expect(translated.container.querySelector("font")).not.toBeNull();
  for (const [index, step] of steps.entries()) {
    await step(translated);
    await expect.poll(() => textOf(translated.container)).toBe(texts[index]);
  }
}

test("every field and part follows new labels, hints and strings, with errors and without", () =>
  expectSameWhenTranslated(<Everything mark="" />, [
    (view) => view.rerender(<Everything mark="!" />),
    () => press("Save!").then(() => says("There is a problem!")),
    (view) => view.rerender(<Everything mark="??" />),
  ]));

test("a list's titles, errors and announcements follow its edits", () =>
  expectSameWhenTranslated(<Everything mark="" />, [
    () => press("Save").then(() => says("Fill the group")),
    () => press("Add row").then(() => says("Row 3 added")),
    () => press("Move row 1 down").then(() => says("Row 1 moved to position 2 of 3")),
    async () => {
      await userEvent.fill(screen.getByRole("textbox", { name: /group.inner/ }), "a");
      await isSilentOn("Fill the group");
    },
  ]));

test("the button, a check and the form's error follow a submit through its states", async () => {
  let answer: (result?: unknown) => void;
  const wait = <Result,>() => new Promise<Result>((resolve) => (answer = resolve as typeof answer));
  const nameSchema = z.object({ name: z.string() });

  function Page() {
    const form = F.useZodForm(nameSchema);
    return (
      <F.FormRoot form={form} onSubmit={wait<void>}>
        <F.FormError />
        <F.TextField name="name" label="Name">
          <F.FormCheck check={wait<string>} debounce={0} />
        </F.TextField>
        <F.FormSubmit pendingLabel="Saving" successLabel="Saved" errorLabel="Retry">
          Save
        </F.FormSubmit>
      </F.FormRoot>
    );
  }
  const type = async (text: string) => {
    answer = undefined!;
    await userEvent.fill(screen.getByRole("textbox"), text);
    await expect.poll(() => answer).toBeDefined();
    await says("Checking");
  };
  const reply = (result: unknown, words: string) => (answer(result), says(words));

  await expectSameWhenTranslated(<Page />, [
    () => type("a"),
    () => reply("In use", "In use").then(() => isSilentOn("Checking")),
    () => type("b").then(() => (answer(), isSilentOn("Checking"))),
    () => press("Save").then(() => says("Saving")),
    () => reply({ formErrors: ["Closed today", "Come back"] }, "Retry"),
    () => press("Retry").then(() => says("Saving")),
    () => reply({ formErrors: ["Still closed"] }, "Retry"),
    () => press("Retry").then(() => says("Saving")),
    () => reply(undefined, "Saved"),
  ]);
});

test("AutoForm follows a change of branch, and its errors", () => {
  const payment = z.discriminatedUnion("method", [
    z.object({ method: z.literal("card"), holder: z.string() }),
    z.object({ method: z.literal("bank"), account: z.string(), swift: z.string() }),
  ]);
  return expectSameWhenTranslated(
    <F.AutoForm schema={payment} defaultValues={{ method: "card" }} onSubmit={() => {}} />,
    [
      () => press("Submit").then(() => says("There is a problem")),
      async () => {
        await userEvent.selectOptions(screen.getByRole("combobox"), "Bank");
        await isSilentOn("Holder");
      },
      async () => {
        await press("Submit");
        await expect.poll(() => screen.queryAllByRole("link")).toHaveLength(2);
      },
    ],
  );
});

test("a calendar's month and a combobox's list follow the person's moves", () => {
  const options = ["Oslo", "Rome"].map((value) => ({ value, label: value }));
  const trip = z.object({ day: z.iso.date(), cities: z.array(z.string()) });
  const search = (text: string) =>
    userEvent.fill(screen.getByRole("combobox", { name: "Cities" }), text);
  const expectOptions = (count: number) =>
    expect
      .poll(() => within(screen.getByRole("listbox")).queryAllByRole("option"))
      .toHaveLength(count);

  return expectSameWhenTranslated(
    <App schema={trip} options={{ defaultValues: { day: "2027-03-10" } }}>
      <F.DateField name="day" label="Day" />
      <F.ComboboxField name="cities" label="Cities" options={options} />
    </App>,
    [
      () => press("Open calendar").then(() => screen.findByRole("grid", { name: /March/ })),
      () => press("Next month").then(() => screen.findByRole("grid", { name: /April/ })),
      () => userEvent.keyboard("{Escape}").then(() => isSilentOn("April")),
      () => search("o").then(() => expectOptions(2)),
      () => search("xyz").then(() => says("No matches")),
      () => search("ro").then(() => expectOptions(1)),
      () =>
        userEvent.click(screen.getByRole("option", { name: "Rome" })).then(() => says("Has Rome")),
    ],
  );
});
