import { zodResolver } from "@hookform/resolvers/zod";
import { render, screen } from "@testing-library/react";
import { useForm, type ControllerRenderProps, type UseFormReturn } from "react-hook-form";
import { describe, expect, onTestFinished, test } from "vitest";
import { userEvent } from "vitest/browser";
import * as z from "zod";
import * as F from "formstead";
import { box, mount as mountApp, Native, save } from "../form/harness";

// A browser that restores a page, and some password managers, change inputs with no event.

const schema = z.object({
  text: z.string(),
  password: z.string(),
  amount: z.number().nullable(),
  agreed: z.boolean(),
  boxes: z.array(z.string()),
  radios: z.string(),
  select: z.string(),
  volume: z.number(),
  registered: z.string(),
});
const defaultValues = {
  text: "old",
  password: "",
  amount: null,
  agreed: true,
  boxes: ["a"],
  radios: "a",
  select: "a",
  volume: 1,
  registered: "",
};
const filled = {
  text: "new",
  password: "secret",
  amount: 1200,
  agreed: false,
  boxes: ["b", "c"],
  radios: "b",
  select: "c",
  volume: 7,
  registered: "own",
};
const options = ["a", "b", "c"].map((value) => ({ value, label: value }));

const useSchemaForm = () => F.useZodForm(schema, { defaultValues });
const usePlainForm = () => useForm({ resolver: zodResolver(schema), defaultValues });

function setUnnoticed(input: Element, key: "value" | "checked", value: unknown) {
  Reflect.set(Object.getPrototypeOf(input), key, value, input);
}

function fillSilently() {
  const texts = {
    Text: "new",
    Password: "secret",
    Amount: "1,200",
    Select: "c",
    Volume: "7",
    Own: "own",
  };
  for (const [label, text] of Object.entries(texts)) setUnnoticed(box(label), "value", text);
  for (const input of screen.getAllByRole<HTMLInputElement>("checkbox")) {
    setUnnoticed(input, "checked", !input.checked);
  }
  setUnnoticed(screen.getByRole("radio", { name: "b" }), "checked", true);
}

describe.each([
  ["useZodForm", useSchemaForm],
  ["useForm", usePlainForm],
])("under %s", (_hook, useTheForm) => {
  function mount() {
    const saved: unknown[] = [];
    let form!: UseFormReturn;
    function Page() {
      form = useTheForm() as unknown as UseFormReturn;
      return (
        <F.FormRoot form={form} onSubmit={(values) => void saved.push(values)}>
          <F.TextField name="text" label="Text" />
          <F.PasswordField name="password" label="Password" />
          <F.NumberField name="amount" label="Amount" />
          <F.CheckboxField name="agreed" label="Agreed" />
          <F.CheckboxGroupField name="boxes" label="Boxes" options={options} />
          <F.RadioGroupField name="radios" label="Radios" options={options} />
          <F.SelectField name="select" label="Select" options={options} />
          <F.SliderField name="volume" label="Volume" />
          <input aria-label="Own" {...form.register("registered")} />
          <F.FormSubmit>Save</F.FormSubmit>
        </F.FormRoot>
      );
    }
    render(<Page />);
    return { form, saved };
  }

  test("a submit sends what is shown", async () => {
    const { saved } = mount();
    fillSilently();
    await save();
    await expect.poll(() => saved).toEqual([filled]);
  });

  test("the state follows a page that the browser has restored", async () => {
    const { form } = mount();
    fillSilently();
    dispatchEvent(new PageTransitionEvent("pageshow"));
    await expect.poll(() => form.getValues()).toEqual(filled);
  });

  test("passing through a filled field does not empty it", async () => {
    const { form } = mount();
    await userEvent.click(box("Text"));
    fillSilently();
    await userEvent.keyboard("{Tab}{Tab}{Tab}{Tab}{Tab}");
    await save();
    expect(form.getValues()).toEqual(filled);
  });

  test("an untouched form is left as it is", async () => {
    const { form } = mount();
    const before = structuredClone(form.getValues());
    await userEvent.click(box("Amount"));
    await save();
    expect(form.getValues()).toEqual(before);
  });

  test("values that code sets just before it submits are not taken back", async () => {
    const { form, saved } = mount();
    const button = document.body.appendChild(document.createElement("button"));
    onTestFinished(() => button.remove());
    button.textContent = "Fill and save";
    button.onclick = () => {
      for (const [name, value] of Object.entries(filled)) form.setValue(name, value);
      box("Text").form!.requestSubmit();
    };
    await userEvent.click(button);
    await expect.poll(() => saved).toEqual([filled]);
  });
});

test("a box that shows the opposite of its value is not taken for changed", async () => {
  const { saved } = mountApp(
    z.object({ isQuiet: z.boolean() }),
    <Native name="isQuiet">
      {({ name, value, onChange }: ControllerRenderProps) => (
        <input type="checkbox" name={name} checked={!value} onChange={() => onChange(!value)} />
      )}
    </Native>,
  );
  await save();
  await userEvent.click(box("isQuiet"));
  await save();
  await expect.poll(() => saved).toEqual([{ isQuiet: false }, { isQuiet: true }]);
});
