import { act, screen } from "@testing-library/react";
import { Profiler } from "react";
import { describe, expect, it, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import {
  DateField,
  SelectField,
  SwitchField,
  FormsteadProvider,
  PasswordField,
  TextareaField,
  TextField,
} from "formstead";
import { answer, item, mountField, press, serveField } from "./suite/field-form";

const named = { name: "answer", label: "Answer" };
const schema = z.string();

describe("TextField", () => {
  it("reads its affixes out, and leaves them out of the value", async () => {
    const form = mountField(<TextField {...named} prefix="$" suffix="a month" />, { schema });
    expect(answer()).toHaveAccessibleDescription("$ a month");
    await userEvent.fill(answer(), "5");
    expect(await form.save()).toBe("5");
  });

  it("keeps focus when a suffix appears", () => {
    const form = mountField(<TextField {...named} />, { schema });
    expect(answer()).not.toHaveAttribute("aria-describedby");
    answer().focus();
    form.update(<TextField {...named} suffix="✓" />);
    expect(answer()).toHaveFocus();
  });

  it("takes the schema's constraints, and the caller's over them", () => {
    const field = (
      <TextField {...named} type="email" minLength={9} id="own" controlClassName="w-20" />
    );
    serveField(field, { schema: z.email().min(5) });
    expect(answer()).toMatchObject({ required: true, minLength: 9, type: "email", id: "own" });
    expect(answer()).toHaveClass("w-20");
  });

  it("keeps the line breaks of a stored text, and focus when the last is deleted", async () => {
    const page = serveField(<TextField {...named} />, { schema, start: "one\n\ntwo" });
    expect(await page.posted()).toBe("one\n\ntwo");
    await page.hydrate();
    expect(await page.save()).toBe("one\n\ntwo");
    await userEvent.fill(answer(), "one");
    expect(answer()).toHaveFocus();
    expect(await page.save()).toBe("one");
  });

  it("takes a number as the native size", () => {
    mountField(<TextField {...named} size={4} />, { schema });
    expect(answer()).toHaveAttribute("size", "4");
    expect(item()).not.toHaveAttribute("data-size");
  });

  it("passes `defaultValue` and `shouldUnregister` on", async () => {
    const field = <TextField {...named} defaultValue="Ada" shouldUnregister />;
    const form = mountField(field, { schema: schema.optional(), hook: "useForm" });
    expect(await form.save()).toBe("Ada");
    form.update(null);
    expect(await form.save()).toBeUndefined();
  });
});

it.each([TextField, TextareaField, PasswordField])(
  "%o lets onChange refuse a key",
  async (Field) => {
    const onChange = (event) => /\d/.test(event.target.value) && event.preventDefault();
    const form = mountField(<Field {...named} onChange={onChange} />, { schema });
    await userEvent.type(answer(), "a1b");
    expect([answer().value, form.value()]).toEqual(["ab", "ab"]);
  },
);

describe("TextareaField", () => {
  const status = () => item().querySelector("[data-slot=character-count-status]")!;

  it("counts code points against the schema, and speaks only after a pause", async () => {
    const form = mountField(<TextareaField {...named} showCount />, { schema: schema.max(3) });
    expect(answer()).toHaveAccessibleDescription("3 characters left");
    expect(status()).toHaveAttribute("aria-live", "polite");
    await form.set("😀\r\n😀");
    expect(screen.getByText("3 / 3")).toBeVisible();
    expect(answer()).toHaveAccessibleDescription("0 characters left");
    expect(status()).toBeEmptyDOMElement();
    expect(await form.save()).toBe("😀\n😀");

    await userEvent.fill(answer(), "abcd");
    expect(screen.getByText("4 / 3").parentElement).toHaveAttribute("data-over");
    expect(status()).toBeEmptyDOMElement();
    await expect.poll(status, { timeout: 5000 }).toHaveTextContent("1 character too many");
    // A description that changed too would be heard as well.
    expect(answer()).toHaveAccessibleDescription(/^0 characters left/);
    await userEvent.tab();
    expect(answer()).toHaveAccessibleDescription(/^1 character too many/);
  });

  it("counts with no limit, in the provider's words", () => {
    mountField(
      <FormsteadProvider strings={{ characterCount: (count, max) => `${count} Zeichen, ${max}` }}>
        <TextareaField {...named} showCount />
      </FormsteadProvider>,
      { schema, start: "ab" },
    );
    expect(answer()).toHaveAccessibleDescription("2 Zeichen, undefined");
  });
});

describe.each(["useZodForm", "useForm"] as const)("PasswordField under %s", (hook) => {
  const toggle = (name) => userEvent.click(screen.getByRole("button", { name }));

  it.each([false, true])("keeps its value out of HTML (disabled: %s)", async (disabled) => {
    const field = <PasswordField {...named} disabled={disabled} />;
    const page = serveField(field, { schema, hook, start: "hunter2" });
    expect(page.html).not.toContain("hunter2");
    await page.hydrate();
    expect(answer().value).toBe("hunter2");
    expect(document.body.innerHTML).not.toContain("hunter2");
  });

  it("is revealed and hidden again, by its button or by a submit", async () => {
    const form = mountField(<PasswordField {...named} />, { schema, hook });
    await userEvent.fill(answer(), "hunter2");
    await toggle("Show password");
    expect(answer()).toMatchObject({ type: "text", value: "hunter2", spellcheck: false });
    expect(screen.getByText("Your password is shown")).toHaveAttribute("aria-live", "polite");
    await toggle("Hide password");
    expect(screen.getByText("Your password is hidden")).toBeInTheDocument();
    expect(answer().type).toBe("password");
    expect(form.saved).toEqual([]);

    await toggle("Show password");
    expect(document.body.innerHTML).not.toContain("hunter2");
    await press("Save");
    expect(answer().type).toBe("password");
  });

  it("has no button until scripts run, and keeps early text and its caret", async () => {
    const page = serveField(<PasswordField {...named} />, { schema, hook });
    expect(item().querySelector("button")).toBeNull();
    await userEvent.type(answer(), "abd{ArrowLeft}");
    await page.hydrate();
    await userEvent.keyboard("c");
    expect(await page.save()).toBe("abcd");
    expect(screen.getByRole("button", { name: "Show password" })).toBeVisible();
    await act(async () => page.form().reset({ answer: "" }));
    expect(answer().value).toBe("");
  });
});

it.each([PasswordField, TextareaField])("%o keeps a stored secret until told", async (Field) => {
  const kept = z.string().nullable().exactOptional().meta({ secret: true, keepIfBlank: true });
  const options = { defaultValues: { __stored: { answer: true } } };
  const form = mountField(<Field {...named} />, { schema: kept, options });
  expect(answer()).toHaveAccessibleDescription(/A value is stored/);
  expect(await form.save()).toBeUndefined();
  const name = "Remove the stored value";
  await userEvent.click(screen.getByRole("checkbox", { name, description: "Answer" }));
  expect(answer().value).toBe("");
  expect(await form.save()).toBeNull();
});

it("renders no other field for a keystroke", async () => {
  const rendered = vi.fn();
  mountField(
    <>
      <TextField {...named} />
      <Profiler id="others" onRender={rendered}>
        <TextareaField name="b" label="B" showCount />
        <PasswordField name="c" label="C" />
        <DateField name="d" label="D" />
        <SelectField name="e" label="E" options={[]} />
        <SwitchField name="f" label="F" />
      </Profiler>
    </>,
    { schema },
  );
  await userEvent.click(answer());
  rendered.mockClear();
  await userEvent.keyboard("abc");
  expect(rendered).not.toHaveBeenCalled();
});
