import { screen } from "@testing-library/react";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  CheckboxField,
  CheckboxGroupField,
  RadioGroupField,
  SelectField,
  SliderField,
  SwitchField,
} from "formstead";
import { expectNoAxeViolations } from "../support/axe";
import {
  answer,
  formElement,
  item,
  message,
  mountField,
  press,
  serveField,
  tabIn,
} from "./suite/field-form";

const named = { name: "answer", label: "Answer" };
const optionsOf = (...values) => values.map((value) => ({ value, label: `Option ${value}` }));
const click = (value) => userEvent.click(screen.getByLabelText(`Option ${value}`));

/** The parsed value without scripts, which must also be the one saved and posted once they run. */
async function offAndLate(page) {
  const value = await page.posted();
  await page.hydrate();
  expect(await page.save()).toEqual(value);
  expect(await page.posted()).toEqual(value);
  return value;
}

describe.each([CheckboxField, SwitchField])("%o", (Field) => {
  it.each(["optional", "nullable", "nullish"])("posts false when unticked and %s", async (kind) => {
    const page = serveField(<Field {...named} />, { schema: z.boolean()[kind](), start: true });
    await userEvent.click(answer());
    expect(await offAndLate(page)).toBe(false);
  });

  it("is false when left alone under plain useForm", async () => {
    const page = serveField(<Field {...named} />, { schema: z.boolean(), hook: "useForm" });
    expect(await offAndLate(page)).toBe(false);
  });

  it("is required when it must be true, and then posts one entry", async () => {
    serveField(<Field {...named} />, { schema: z.literal(true) });
    expect(formElement().checkValidity()).toBe(false);
    await userEvent.click(screen.getByText("Answer"));
    expect([...new FormData(formElement())]).toEqual([["answer", "on"]]);
  });
});

describe("CheckboxGroupField", () => {
  const group = (options) => <CheckboxGroupField {...named} options={options} />;
  const schema = z.array(z.string());

  it.each(["useZodForm", "useForm"] as const)(
    "gives a list for one option under %s",
    async (hook) => {
      const page = serveField(group(optionsOf("a")), { schema, hook, start: [] });
      await click("a");
      expect(await offAndLate(page)).toEqual(["a"]);
    },
  );

  it("posts an emptied optional list as empty", async () => {
    const page = serveField(group(optionsOf("a")), { schema: schema.optional(), start: ["a"] });
    await click("a");
    expect(await offAndLate(page)).toEqual([]);
  });

  it("requires no box, though the list needs one", () => {
    serveField(group(optionsOf("a", "b")), { schema: schema.min(1) });
    expect(item().querySelector("[required]")).toBeNull();
  });

  it("lists the options' order, and keeps what no box can change", async () => {
    const options = [...optionsOf("a", "b"), { value: "c", label: "Fixed", disabled: true }];
    const page = serveField(group(options), { schema, start: ["gone", "c"] });
    await click("b");
    expect(await offAndLate(page)).toEqual(["gone", "c", "b"]);
    await click("a");
    expect(await page.save()).toEqual(["gone", "c", "a", "b"]);
  });

  it("is touched when focus leaves it, and not between its boxes", async () => {
    mountField(group(optionsOf("a", "b")), { schema });
    await tabIn();
    await userEvent.tab();
    expect(item()).not.toHaveAttribute("data-touched");
    await userEvent.tab();
    await expect.poll(item).toHaveAttribute("data-touched");
  });
});

describe.each([
  { Field: RadioGroupField, choose: click },
  { Field: SelectField, choose: (value) => userEvent.selectOptions(answer(), `Option ${value}`) },
])("$Field.name", ({ Field, choose }) => {
  it.each([
    [z.boolean(), [true, false]],
    [z.number(), [1, 0]],
    [z.bigint(), [1n, 9007199254740993n]],
    [z.string(), ["1", "007"]],
  ])("keeps the type of its options (%#)", async (schema, values) => {
    const field = <Field {...named} options={optionsOf(...values)} />;
    const page = serveField(field, { schema, hook: "useForm", start: null });
    await choose(values[1]);
    expect(await offAndLate(page)).toBe(values[1]);
    await choose(values[0]);
    expect(page.value()).toBe(values[0]);
  });

  it("leaves a yes-or-no question unanswered, with scripts off too", async () => {
    const field = <Field {...named} options={optionsOf(true, false)} />;
    const page = serveField(field, { schema: z.boolean(), start: null });
    expect((await page.parse()).status).toBe("error");
    await page.hydrate();
    await press("Save");
    await expect.poll(message).not.toBe("");
  });

  it("makes the browser ask for a required choice", async () => {
    serveField(<Field {...named} options={optionsOf("a")} />, { schema: z.enum(["a"]) });
    expect(formElement().checkValidity()).toBe(false);
    await choose("a");
    expect(formElement().checkValidity()).toBe(true);
  });

  it("keeps a value that is set before its options load", async () => {
    const form = mountField(<Field {...named} options={[]} />, { schema: z.number(), start: 2 });
    expect(await form.posted()).toBe(2);
    form.update(<Field {...named} options={optionsOf(1, 2)} />);
    expect(item().querySelector(":checked")).toHaveAttribute("value", "2");
    expect(await form.save()).toBe(2);
  });

  it.each([[[]], [[{ value: "b", label: "B", disabled: true }]]])(
    "posts a value whose option is missing or disabled (%#)",
    async (more) => {
      const field = <Field {...named} options={[...optionsOf("a"), ...more]} />;
      const page = serveField(field, { schema: z.string(), start: "b" });
      expect(formElement().checkValidity()).toBe(true);
      expect(await offAndLate(page)).toBe("b");
    },
  );
});

describe.each([
  { Field: RadioGroupField, role: "radio", schema: z.string(), chosen: "b" },
  { Field: CheckboxGroupField, role: "checkbox", schema: z.array(z.string()), chosen: ["b"] },
])("the options of $Field.name", ({ Field, role, schema, chosen }) => {
  const options = [...optionsOf("a"), { value: "b", label: "Option b", description: "Best." }];
  const group = (props) => <Field {...named} description="A hint." options={options} {...props} />;
  const second = () => screen.getByRole(role, { name: "Option b" });

  it("each carry the group's hint and error, which Orca reads only there", async () => {
    const lastResult = { status: "error", fieldErrors: { answer: ["Taken."] } };
    serveField(group({}), { schema, options: { lastResult } });
    expect(second()).toHaveAccessibleDescription("Best. A hint. Taken.");
  });

  it("stand beneath the group's hint", () => {
    mountField(group({}), { schema });
    const top = (text) => screen.getByText(text).getBoundingClientRect().top;
    expect(top("A hint.")).toBeLessThan(top("Option a"));
  });

  it.each(["card", "segmented"])("are chosen by a click anywhere on a %s", async (variant) => {
    const page = serveField(group({ variant }), { schema });
    await userEvent.click(second().closest("[data-slot=choice]")!, { position: { x: 5, y: 5 } });
    expect(await offAndLate(page)).toEqual(chosen);
    await expectNoAxeViolations(item());
  });
});

describe("SelectField", () => {
  const select = (props) => <SelectField {...named} options={optionsOf("a", "b")} {...props} />;
  const shown = () => item().querySelector(":checked")!.textContent;

  it("posts a blank and not its first option, and a reset brings the placeholder back", async () => {
    const page = serveField(select({ placeholder: "Pick one" }), { schema: z.string().optional() });
    expect(await offAndLate(page)).toBeUndefined();
    await userEvent.selectOptions(answer(), "b");
    await press("Reset");
    expect(shown()).toBe("Pick one");
  });

  it.each([
    ["useZodForm", z.number().nullable(), 1, null],
    ["useForm", z.number().nullable(), 1, null],
    ["useForm", z.string(), "a", ""],
  ] as const)(
    "is cleared under %s, and its default stays away",
    async (hook, schema, start, blank) => {
      const form = mountField(select({ options: optionsOf(start) }), { schema, hook, start });
      await userEvent.selectOptions(answer(), "Choose…");
      expect(await form.save()).toBe(blank);
      expect(shown()).toBe("Choose…");
    },
  );

  it("drops the placeholder once chosen, if it is not clearable", async () => {
    mountField(select({ clearable: false }), { schema: z.string() });
    await userEvent.selectOptions(answer(), "b");
    expect(screen.queryByText("Choose…")).toBeNull();
    expect(shown()).toBe("Option b");
  });

  it("opens a list in the theme's colours, and reports the placeholder as null", async () => {
    const onValueChange = vi.fn();
    mountField(select({ onValueChange }), { schema: z.string(), start: "a" });
    expect(getComputedStyle(answer(), "::picker(select)").appearance).toBe("base-select");
    await userEvent.click(answer());
    await userEvent.click(screen.getByRole("option", { name: "Choose…" }));
    expect(onValueChange.mock.calls).toEqual([[null]]);
  });

  it("draws option groups", async () => {
    const options = [{ label: "Odd", options: optionsOf(1, 3) }];
    const form = mountField(select({ options }), { schema: z.number() });
    expect(screen.getByRole("group", { name: "Odd" })).toContainElement(
      screen.getByText("Option 3"),
    );
    await userEvent.selectOptions(answer(), "3");
    expect(form.value()).toBe(3);
  });
});

describe("SliderField", () => {
  it("takes its range from the schema, and shows and speaks its value", async () => {
    const schema = z.number().min(10).max(50).multipleOf(5);
    const form = mountField(<SliderField {...named} formatValue={(n) => `${n} kg`} />, { schema });
    expect(answer()).toMatchObject({ min: "10", max: "50", step: "5" });
    await tabIn();
    await userEvent.keyboard("{ArrowRight}");
    expect(screen.getByText("15 kg")).toBeVisible();
    expect(answer()).toHaveAttribute("aria-valuetext", "15 kg");
    expect(form.value()).toBe(15);
  });

  it.each(["useZodForm", "useForm"] as const)(
    "starts clean at its minimum under %s",
    async (hook) => {
      const page = serveField(<SliderField {...named} min={3} />, { schema: z.number(), hook });
      expect(await page.posted()).toBe(3);
      await page.hydrate();
      expect(item()).not.toHaveAttribute("data-dirty");
      expect(await page.save()).toBe(3);
    },
  );

  it("adds no row to the defaults when it starts in a new one", async () => {
    const form = mountField(null, { schema: z.array(z.object({ n: z.number() })), start: [] });
    await form.set([{ n: "" }]);
    form.update(<SliderField name="answer.0.n" label="Answer" min={3} />);
    await expect.poll(form.value).toEqual([{ n: 3 }]);
    form.update(null);
    await press("Reset");
    expect(await form.save()).toEqual([]);
  });
});
