import { zodResolver } from "@hookform/resolvers/zod";
import { render, screen } from "@testing-library/react";
import { Profiler } from "react";
import { useFormContext } from "react-hook-form";
import { expect, it } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  FormControl,
  FormDescription,
  FormField,
  FormItem,
  FormLabel,
  FormMessage,
  useFormField,
} from "formstead";
import { conformance } from "../support/conformance";
import { box, expectRenderToThrow, Harness, Item, mount, save, Text } from "./harness";

conformance("FormItem", {
  slot: "form-item",
  render: (props) => (
    <Harness>
      <FormField name="a" render={() => <FormItem {...props} />} />
    </Harness>
  ),
});
conformance("FormControl", {
  slot: "form-control",
  render: (props) => (
    <Harness>
      <Item>
        <FormControl {...props}>
          <input />
        </FormControl>
      </Item>
    </Harness>
  ),
});
for (const [slot, Part] of Object.entries({
  "form-label": FormLabel,
  "form-description": FormDescription,
  "form-message": FormMessage,
})) {
  conformance(slot, {
    slot,
    render: (props) => (
      <Harness>
        <Item>
          <Part {...props} />
        </Item>
      </Harness>
    ),
  });
}

it("provides React Hook Form's context and renders no element", () => {
  const Value = () => useFormContext().getValues("a");
  const { container } = mount(<Value />, { defaultValues: { a: "here" } });
  expect(container.innerHTML).toBe('<form novalidate="">here<button>Save</button></form>');
});

it("puts the field's state on every part", async () => {
  const having = (state: string) =>
    [...document.querySelectorAll<HTMLElement>(`[data-${state}]`)].map((one) => one.dataset.slot);
  const parts = ["item", "label", "control", "description", "message"].map(
    (part) => `form-${part}`,
  );
  const view = render(
    <Harness>
      <Text name="a" hint="Hint" />
    </Harness>,
  );
  expect(["invalid", "touched", "dirty", "disabled"].flatMap(having)).toEqual([]);
  await save();
  await expect.poll(() => having("invalid")).toEqual(parts);
  await userEvent.keyboard("x{Tab}");
  await expect.poll(() => having("touched")).toEqual(parts);
  expect(having("dirty")).toEqual(parts);
  view.rerender(
    <Harness>
      <Text name="a" hint="Hint" disabled />
    </Harness>,
  );
  expect(having("disabled")).toEqual(parts);
});

it("tells useFormField's reader while the field is being validated", async () => {
  let finish!: (result: true) => void;
  const Status = () => <output>{useFormField().isValidating ? "Checking" : "Idle"}</output>;
  const { form } = mount(
    <FormField
      name="a"
      rules={{ validate: async () => new Promise((resolve) => (finish = resolve)) }}
      render={() => (
        <FormItem>
          <Status />
        </FormItem>
      )}
    />,
  );
  void form.trigger("a");
  await screen.findByText("Checking");
  finish(true);
  await screen.findByText("Idle");
});

it("renders only the edited field, also when its error appears or clears", async () => {
  const rendered = new Set<string>();
  const text = z.string().min(2, "Longer");
  mount(
    ["a", "ab", "b"].map((name) => (
      <Profiler key={name} id={name} onRender={() => rendered.add(name)}>
        <Text name={name} />
      </Profiler>
    )),
    { mode: "onChange", resolver: zodResolver(z.object({ a: text, ab: text, b: text })) as never },
  );
  await userEvent.click(box("a"));
  rendered.clear();
  await userEvent.keyboard("x");
  await screen.findByText("Longer");
  await userEvent.keyboard("y");
  await expect.poll(() => screen.queryByText("Longer")).toBeNull();
  expect([...rendered]).toEqual(["a"]);
});

it("names the fix for a FormField with no form at all", () => {
  expectRenderToThrow(<Text name="a" />, "FormField is outside <Form {...form}>. Wrap it in one.");
});
