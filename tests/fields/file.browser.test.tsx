import { act, fireEvent, screen, within } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { z } from "zod";
import { FileField } from "formstead";
import { button, save } from "../form/harness";
import { expectNoAxeViolations } from "../support/axe";
import { message, parsed, show, showServed } from "./rich-harness";

const one = z.object({ docs: z.file().optional() });
const many = z.object({ docs: z.array(z.file().max(1000).mime(["text/plain", "image/svg+xml"])) });
const docs = (props = {}) => <FileField name="docs" label="Documents" {...props} />;
const input = () => screen.getByLabelText<HTMLInputElement>("Documents");
const file = (name: string, text = "x", type = "text/plain") =>
  new File([text], name, { type, lastModified: 1 });
const picture = file("dot.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>', "image/svg+xml");
const names = (files: unknown) => [files ?? []].flat().map((one) => (one as File).name);
const posted = async (schema: z.ZodType) => names(((await parsed(schema)) as { docs: [] }).docs);

function drop(...files: File[]) {
  const dataTransfer = new DataTransfer();
  for (const one of files) dataTransfer.items.add(one);
  fireEvent(input(), new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}

test("chosen, dropped and removed files are what is posted", async () => {
  const { form } = show(docs(), { schema: many });
  await userEvent.upload(input(), [file("a.txt"), file("b.txt")]);
  drop(file("c.txt"));
  drop(file("c.txt"));
  await userEvent.click(button("Remove a.txt"));
  expect(input()).toHaveFocus();
  expect(names(form.getValues("docs"))).toEqual(["b.txt", "c.txt"]);
  expect(names([...input().files!])).toEqual(["b.txt", "c.txt"]);
  expect(await posted(many)).toEqual(["b.txt", "c.txt"]);
});

test("a single file is replaced, survives a cancelled picker, and is cleared by a reset", async () => {
  const { form } = show(docs(), { schema: one });
  await userEvent.upload(input(), file("a.txt"));
  drop(file("b.txt"), file("c.txt"));
  expect(screen.getByText(/Only one file fits/)).toBeVisible();
  await userEvent.upload(input(), []);
  expect(form.getValues("docs")).toBeInstanceOf(File);
  expect(names([...input().files!])).toEqual(["b.txt"]);
  act(() => form.reset());
  expect([input().files!.length, screen.queryByRole("list")]).toEqual([0, null]);
});

test.each([
  ["optional", z.file().optional()],
  ["nullable", z.file().nullable()],
  ["nullish", z.file().nullish()],
  ["an optional list", z.array(z.file()).optional()],
])("no file chosen reads the same on every path: %s", async (_, docsSchema) => {
  const schema = z.object({ docs: docsSchema });
  const { hydrate, saved } = showServed(docs(), { schema });
  const withoutScripts = await parsed(schema);
  await hydrate();
  expect(await parsed(schema)).toEqual(withoutScripts);
  await save();
  await expect.poll(() => saved).toEqual([withoutScripts]);
});

test("each file shows its own error at once, and the error leaves with it", async () => {
  const { saved } = show(docs(), { schema: many });
  drop(file("big.txt", "x".repeat(1500)), file("fine.txt"), file("a.pdf", "x", "application/pdf"));
  const errors = () =>
    screen.getAllByRole("listitem").map((row) => within(row).queryByText(/^Choose/)?.textContent);
  const wrongType = expect.stringContaining("of type");
  await expect.poll(errors).toEqual(["Choose a file of at most 1 kB", undefined, wrongType]);
  expect(screen.getByText("1.5 kB")).toBeVisible();
  expect(input()).toHaveAccessibleDescription(/at most 1 kB/);
  await expectNoAxeViolations();
  await userEvent.click(button("Remove big.txt"));
  await expect.poll(errors).toEqual([undefined, wrongType]);
  await userEvent.click(button("Remove a.pdf"));
  await expect.poll(message).toBe("");
  await save();
  await expect.poll(() => saved).toHaveLength(1);
});

test("every preview's URL is revoked", async () => {
  const [create, revoke] = [vi.spyOn(URL, "createObjectURL"), vi.spyOn(URL, "revokeObjectURL")];
  const live = () =>
    create.mock.results.filter(({ value }) => !revoke.mock.calls.flat().includes(value));
  const { unmount } = show(docs(), { schema: many });
  drop(picture, file("a.txt"));
  await document.querySelector("img")!.decode();
  expect(live()).toHaveLength(1);
  await userEvent.click(button("Remove dot.svg"));
  expect(live()).toHaveLength(0);
  drop(picture);
  unmount();
  expect(live()).toHaveLength(0);
});

test.each(["disabled", "readOnly"])("a %s field takes no drop", (prop) => {
  const { form } = show(docs({ [prop]: true }), { schema: many });
  drop(file("a.txt"));
  expect(form.getValues("docs")).toEqual([]);
});

test("under plain useForm, early files become a list and the form multipart", async () => {
  const { form, hydrate } = showServed(docs({ multiple: true }), { defaults: { docs: null } });
  await userEvent.upload(input(), [file("a.txt"), file("b.txt")]);
  await hydrate();
  expect(names(form.getValues("docs"))).toEqual(["a.txt", "b.txt"]);
  expect(await posted(many)).toEqual(["a.txt", "b.txt"]);
  expect(input().form!.enctype).toBe("multipart/form-data");
});

test("stored files are shown and can be removed, and are not posted", async () => {
  const onRemove = vi.fn();
  const existing = [{ name: "cv.pdf", size: 2_500_000, href: "/files/1", onRemove }];
  show(docs({ existing }), { schema: many });
  expect(screen.getByRole("link", { name: "cv.pdf" })).toHaveAttribute("href", "/files/1");
  expect(screen.getByText("2.5 MB")).toBeVisible();
  expect(await posted(many)).toEqual([]);
  await userEvent.click(button("Remove cv.pdf"));
  expect(onRemove).toHaveBeenCalledOnce();
});

test("a read-only field invites no file", async () => {
  const { form } = show(docs({ readOnly: true }), { schema: one });
  expect([screen.queryByText(/drop it/), !!screen.queryByText("No file")]).toEqual([null, true]);
  act(() => form.setValue("docs", file("a.txt")));
  expect(input().closest("[data-slot=form-item]")).toHaveTextContent(/^Documentsa\.txt1 byte$/);
});

test("any image, and a .csv that Windows calls a workbook, are accepted", async () => {
  const schema = z.object({ docs: z.array(z.file().mime(["image/*", "text/csv"])) });
  show(docs(), { schema });
  drop(picture, file("rows.csv", "a,b", "application/vnd.ms-excel"));
  expect(await posted(schema)).toEqual(["dot.svg", "rows.csv"]);
  expect([message(), input().accept]).toEqual(["", expect.stringContaining(".csv")]);
});
