import { render, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { FormRoot, FormWhen, useParsedValue, useZodForm } from "formstead";
import { App, mount, pause, Text } from "../form/harness";
import { serve } from "../support/hydrate";
import { fill } from "./harness";

function Shown({ name, onRender = () => {} }) {
  onRender();
  return <output aria-label={`parsed ${name}`}>{JSON.stringify(useParsedValue({ name }))}</output>;
}
const shown = (name: string) =>
  expect.poll(() => screen.getByLabelText(`parsed ${name}`).textContent);

const order = z
  .object({ note: z.string(), lines: z.array(z.object({ qty: z.number().min(1) })) })
  .refine(() => false);
const options = { defaultValues: { lines: [{ qty: 2 }] } };

test("gives a field's and a list's reading, or undefined, whatever the rest says", async () => {
  const parts = ["lines.0.qty", "lines"].map((name) => <Shown key={name} name={name} />);
  const { form } = mount(order, [<Text key="input" name="lines.0.qty" />, parts], { options });
  await shown("lines").toBe('[{"qty":2}]');
  for (const text of ["", "12x", "0"]) {
    await fill("lines.0.qty", text);
    await shown("lines.0.qty").toBe("");
    await shown("lines").toBe("");
  }
  await fill("lines.0.qty", "12");
  await shown("lines.0.qty").toBe("12");
  await shown("lines").toBe('[{"qty":12}]');
  form.reset();
  await shown("lines.0.qty").toBe("2");
});

test("renders only its caller, and only for a new reading", async () => {
  const [onPage, onShown] = [vi.fn(), vi.fn()];
  function Page() {
    onPage();
    return (
      <FormRoot form={useZodForm(order, options)}>
        <Text name="note" />
        <Text name="lines.0.qty" />
        <Shown name="lines" onRender={onShown} />
      </FormRoot>
    );
  }
  render(<Page />);
  await pause();
  vi.clearAllMocks();
  await fill("note", "Other");
  await fill("lines.0.qty", "2.0");
  expect(onShown).not.toHaveBeenCalled();
  await fill("lines.0.qty", "3");
  await shown("lines").toBe('[{"qty":3}]');
  expect(onPage).not.toHaveBeenCalled();
});

test("is in the server's HTML", async () => {
  const page = serve(
    <App schema={order} options={options}>
      <Shown name="lines.0.qty" />
    </App>,
  );
  await shown("lines.0.qty").toBe("2");
  await page.hydrate();
});

test("follows a hidden branch and a plain input, and the latest of slow transforms", async () => {
  const schema = z.object({
    mode: z.string(),
    extra: z.number().optional(),
    plain: z.number(),
    slow: z.string().transform((text) => pause(text === "first" ? 300 : 0).then(() => text.length)),
  });
  const parts = (
    <>
      <Text name="mode" />
      <FormWhen name="mode" is="on">
        <Text name="extra" />
      </FormWhen>
      <input aria-label="plain" name="plain" />
      {["extra", "plain", "slow"].map((name) => (
        <Shown key={name} name={name} />
      ))}
    </>
  );
  const { form } = mount(schema, parts, { options: { defaultValues: { mode: "on", extra: 5 } } });
  form.setValue("slow", "first");
  form.setValue("slow", "second");
  await fill("mode", "off");
  await shown("extra").toBe("");
  await fill("mode", "on");
  await shown("extra").toBe("5");
  await fill("plain", "7");
  await shown("plain").toBe("7");
  await pause(300);
  await shown("slow").toBe("6");
});
