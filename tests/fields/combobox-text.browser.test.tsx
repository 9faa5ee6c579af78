import { act, fireEvent, render, screen, within } from "@testing-library/react";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FormRoot, useZodForm } from "formstead";
import { deferred, save } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { cities, city, input, listed, many, one, option } from "./combobox-harness";
import { chips, parsed, press, show, showServed } from "./rich-harness";

const text = z.object({ city: z.string().optional() });
const countries = [
  { value: "DE", label: "Germany", description: "Berlin" },
  { value: "FR", label: "France", description: "Paris" },
];

describe("autofill", () => {
  const fill = (value: string) => fireEvent.input(input(), { target: { value } });

  test.each(["Germany", "GERMANY", "DE", "de"])("%s is matched", (filled) => {
    const { form } = show(city({ options: countries }), { schema: text });
    fill(filled);
    expect([form.getValues("city"), input().value, listed()]).toEqual(["DE", "Germany", []]);
    expect(input()).not.toHaveFocus();
  });

  test("text that matches nothing is not left standing for a value", () => {
    const { form } = show(city({ options: countries }), { schema: text, defaults: { city: "FR" } });
    fill("Narnia");
    expect([form.getValues("city"), input().value, listed()]).toEqual(["FR", "France", []]);
  });

  test("is looked up when the options are loaded", async () => {
    const { form } = show(city({ loadOptions: async () => countries }), { schema: text });
    fill("Germany");
    await expect.poll(() => [form.getValues("city"), input().value]).toEqual(["DE", "Germany"]);
  });

  test("with no event is taken at the submit", async () => {
    const { saved } = show(city({ options: countries }), { schema: text });
    input().value = "DE";
    await save();
    await expect.poll(() => saved).toEqual([{ city: "DE" }]);
  });
});

test("an option's second line is read with it, and is searched after the labels", async () => {
  show(city({ options: [...countries, { value: "P", label: "Paraguay" }] }), { schema: text });
  await userEvent.type(input(), "par");
  expect(listed()).toEqual(["Paraguay", "FranceParis"]);
  expect(option("France Paris")).toBeVisible();
  await expectNoAxeViolations();
});

describe("a new option", () => {
  test("is offered after the matches, and not for a label that exists", async () => {
    const { form } = show(city({ options: countries, creatable: true }), { schema: text });
    await userEvent.type(input(), "fran");
    expect(listed()).toEqual(["FranceParis", "Add “fran”"]);
    await press("ce");
    expect(listed()).toEqual(["FranceParis"]);
    await press("s ");
    await userEvent.tab();
    expect([form.getValues("city"), input().value]).toEqual(["frances", "frances"]);
  });

  test("is made by the app, and a submit waits for it", async () => {
    const made = deferred<(typeof cities)[number]>();
    const onCreate = vi.fn(() => made.promise);
    const { saved } = show(city({ options: cities, onCreate }), {
      schema: many,
      defaults: { city: [3] },
    });
    await userEvent.type(input(), "Oslo{Enter}{Enter}");
    expect([onCreate.mock.calls, saved]).toEqual([[["Oslo"]], []]);
    await act(async () => made.resolve({ value: 9, label: "Oslo, Norway" }));
    expect(chips()).toEqual(["Paris", "Oslo, Norway"]);
    await expect.poll(() => saved).toEqual([{ city: [3, 9] }]);
  });

  test("is not made by passing through, and a failure names the text", async () => {
    const onCreate = vi.fn(() => Promise.reject(new Error("offline")));
    show(city({ options: cities, onCreate }), { schema: one, defaults: { city: 3 } });
    await userEvent.fill(input(), "Oslo");
    await userEvent.tab();
    expect(onCreate).not.toHaveBeenCalled();
    await userEvent.fill(input(), "Oslo");
    await press("{Enter}");
    await screen.findByText("“Oslo” could not be added.");
    expect([input().value, await parsed(one)]).toEqual(["Paris", { city: 3 }]);
  });
});

test("the server's select stays and follows the value, for Firefox to restore", async () => {
  const { hydrate } = showServed(city(), { schema: one, defaults: { city: 1 } });
  const served = input();
  await hydrate();
  await userEvent.fill(input(), "paris");
  await press("{Enter}");
  expect([served.isConnected, served.value, served.name]).toEqual([true, "3", ""]);
  expect(served).not.toBeVisible();
});

test("in a shadow root a clicked option is chosen", async () => {
  const host = document.body.appendChild(document.createElement("div"));
  onTestFinished(() => host.remove());
  const inside = host.attachShadow({ mode: "open" }).appendChild(document.createElement("div"));
  const onValueChange = vi.fn();
  function App() {
    return <FormRoot form={useZodForm(one)}>{city({ options: cities, onValueChange })}</FormRoot>;
  }
  const { unmount } = render(<App />, { container: inside });
  await userEvent.click(within(inside).getByRole("combobox"));
  await userEvent.click(within(inside).getByRole("option", { name: "Paris" }));
  expect(onValueChange.mock.calls).toEqual([[3]]);
  unmount();
});
