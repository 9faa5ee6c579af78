import { fireEvent, render, screen } from "@testing-library/react";
import { useFormAction } from "formstead";
import { parseForm } from "formstead/server";
import { useState } from "react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { NoteEditorForm } from "../../registry/blocks/note-editor/note-editor-form";
import { noteSchema as schema } from "../../registry/blocks/note-editor/schema";
import {
  enter,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
  summary,
} from "./harness";

const png = (name, bytes = 10) => new File([new Uint8Array(bytes)], name, { type: "image/png" });
const stored = {
  defaultValues: {
    title: "Bees",
    content: "A swarm.",
    images: [
      { id: "1", alt: "Hive" },
      { id: "2", alt: "Queen" },
    ],
  },
  storedImages: [
    { id: "1", name: "hive.png" },
    { id: "2", name: "queen.png" },
  ],
};
const rowsOf = ({ images }) => images.map(({ id, file, alt }) => [id, file?.name, alt]);
const textOf = (name) => screen.getByRole("group", { name }).textContent;

test("a new image needs a description and a file of the right size", async () => {
  const onSubmit = vi.fn();
  render(<NoteEditorForm onSubmit={onSubmit} />);
  await press("Add image");
  await press("Save note");
  await expect
    .poll(summary)
    .toEqual([
      "Enter a title",
      "Write your note",
      "Choose an image, or remove this one from the list",
      "Describe the image",
    ]);
  // Playwright would take seconds to carry a file of this size.
  const chosen = new DataTransfer();
  chosen.items.add(png("huge.png", 3_000_001));
  field("File").files = chosen.files;
  fireEvent.change(field("File"));
  await expectError("File", "Choose an image of at most 3 MB");

  await userEvent.upload(field("File"), png("comb.png"));
  await fill({ Title: "Bees", Text: "A swarm.", Description: "Comb" });
  await press("Save note");
  await submitted(onSubmit).toHaveLength(1);
  expect(rowsOf(onSubmit.mock.calls[0][0])).toEqual([[undefined, "comb.png", "Comb"]]);
});

test("a stored image moves with its row, and can be replaced", async () => {
  const onSubmit = vi.fn();
  render(<NoteEditorForm onSubmit={onSubmit} {...stored} />);
  await press("Move image 2 up");
  await expect.poll(() => textOf("Image 1")).toContain("queen.png");
  await userEvent.upload(field("File", "Image 2"), png("new.png"));
  await expect.poll(() => textOf("Image 2")).not.toContain("hive.png");
  await press("Save note");
  await submitted(onSubmit).toHaveLength(1);
  expect(rowsOf(onSubmit.mock.calls[0][0])).toEqual([
    ["2", undefined, "Queen"],
    ["1", "new.png", "Hive"],
  ]);
});

test("after a save that resets, the next one does not upload the file again", async () => {
  const saves = [];
  function Page() {
    const [note, setNote] = useState({ ...stored.defaultValues, images: [] });
    const [lastResult, action] = useFormAction(async (_, formData) => {
      const submission = await parseForm(formData, { schema });
      saves.push(rowsOf(submission.value));
      setNote({ ...note, images: [{ id: "1", alt: "Hive" }] });
      return submission.reply({ reset: true });
    });
    return (
      <NoteEditorForm {...stored} defaultValues={note} action={action} lastResult={lastResult} />
    );
  }
  render(<Page />);
  await press("Add image");
  await userEvent.upload(field("File"), png("new.png"));
  await fill({ Description: "Hive" });
  await press("Save note");
  await userEvent.click(await screen.findByRole("button", { name: "Saved" }));
  await expect
    .poll(() => saves)
    .toEqual([[[undefined, "new.png", "Hive"]], [["1", undefined, "Hive"]]]);
});

test("edits the list and uploads without scripts", async () => {
  load(<NoteEditorForm action="/notes" {...stored} />);
  for (const name of ["Remove image 1", "Add image"]) {
    const edited = await parseForm(requestOf(name), { schema });
    expect(edited.status).toBe("idle");
    load(<NoteEditorForm action="/notes" {...stored} lastResult={edited.reply()} />);
  }
  expect(textOf("Image 1")).toContain("queen.png");
  expect(textOf("Image 2")).not.toContain(".png");

  await userEvent.upload(field("File", "Image 2"), png("comb.png"));
  enter({ Description: "Comb" }, "Image 2");
  const { value } = await parseForm(requestOf("Save note"), { schema });
  expect(rowsOf(value)).toEqual([
    ["2", undefined, "Queen"],
    [undefined, "comb.png", "Comb"],
  ]);
});
