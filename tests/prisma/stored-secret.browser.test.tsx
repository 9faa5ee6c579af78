import { fireEvent, render, screen } from "@testing-library/react";
import { AutoForm, FormRoot, FormSubmit, useZodForm } from "formstead";
import { formValues } from "formstead/prisma";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { control } from "../auto/harness";
import { tap } from "../lists/harness";
import { fill, withoutScripts } from "../lists/without-scripts";
import { serve } from "../support/hydrate";
import { AccountUpdateSchema } from "./fixtures/every-column";

const schema = AccountUpdateSchema.pick({ name: true, twoFactorSecret: true });
const valuesWith = (twoFactorSecret) => formValues(schema, { name: "Ada", twoFactorSecret });
const removeBoxes = () =>
  screen.queryAllByRole<HTMLInputElement>("checkbox", { name: "Remove the stored value" });

function submissions() {
  const onSubmit = vi.fn();
  async function save() {
    onSubmit.mockClear();
    await tap("Submit");
    await expect.poll(() => onSubmit.mock.calls.length).toBe(1);
    return onSubmit.mock.calls[0]![0];
  }
  return { onSubmit, save };
}

test("a box that was ticked before scripts loaded still removes the secret", async () => {
  const { onSubmit, save } = submissions();
  const page = serve(<AutoForm schema={schema} values={valuesWith("s")} onSubmit={onSubmit} />);
  removeBoxes()[0]!.click();
  await page.hydrate();
  expect([removeBoxes()[0]!.checked, control("Two factor secret").value]).toEqual([true, ""]);
  expect(await save()).toStrictEqual({ name: "Ada", twoFactorSecret: null });
});

test("unticking the box keeps the secret after all", async () => {
  const { onSubmit, save } = submissions();
  render(<AutoForm schema={schema} values={valuesWith("s")} onSubmit={onSubmit} />);
  fireEvent.click(removeBoxes()[0]!);
  screen.getByText("The stored value will be removed when you save.");
  fireEvent.click(removeBoxes()[0]!);
  expect(await save()).toStrictEqual({ name: "Ada" });
});

test("without scripts, the tick outlasts a refused post", async () => {
  const picked = AccountUpdateSchema.pick({ balance: true, twoFactorSecret: true });
  const values = formValues(picked, { balance: null, twoFactorSecret: "s" });
  const page = withoutScripts(picked, (lastResult) => (
    <AutoForm schema={picked} values={values} lastResult={lastResult} />
  ));
  removeBoxes()[0]!.click();
  fill(control("Balance"), "plenty");
  expect((await page.press("Submit")).status).toBe("error");
  fill(control("Balance"), "5");
  expect((await page.press("Submit")).value).toStrictEqual({ balance: "5", twoFactorSecret: null });
});

test("the note follows the row when it is loaded again after a save", async () => {
  const { onSubmit, save } = submissions();
  const form = (secret) => (
    <AutoForm schema={schema} values={valuesWith(secret)} onSubmit={onSubmit} />
  );
  const { rerender } = render(form("s"));
  fireEvent.click(removeBoxes()[0]!);
  await save();
  rerender(form(null));
  await expect.poll(removeBoxes).toEqual([]);
  expect(await save()).toStrictEqual({ name: "Ada" });
  rerender(form("new"));
  await screen.findByText("A value is stored. Leave this blank to keep it.");
});

test("the note moves with its row", async () => {
  const list = z.object({ accounts: z.array(schema) });
  const accounts = ["s", null].map((twoFactorSecret) => ({ name: "Ada", twoFactorSecret }));
  const { onSubmit, save } = submissions();
  render(<AutoForm schema={list} values={formValues(list, { accounts })} onSubmit={onSubmit} />);
  await tap("Move account 1 down");
  expect(removeBoxes().map((box) => box.name)).toEqual(["accounts.1.twoFactorSecret"]);
  fireEvent.click(removeBoxes()[0]!);
  expect(await save()).toStrictEqual({
    accounts: [{ name: "Ada" }, { name: "Ada", twoFactorSecret: null }],
  });
});

test("a registered input keeps the secret too", async () => {
  const { onSubmit, save } = submissions();
  function Plain() {
    const form = useZodForm(schema.strict(), { defaultValues: valuesWith("s") });
    return (
      <FormRoot form={form} onSubmit={onSubmit}>
        <input type="password" aria-label="Secret" {...form.register("twoFactorSecret")} />
        <FormSubmit>Submit</FormSubmit>
      </FormRoot>
    );
  }
  render(<Plain />);
  expect(await save()).toStrictEqual({ name: "Ada" });
});
