import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { NoteEditorForm } from "../../registry/blocks/note-editor/note-editor-form";
import { show } from "../support/show";

const previewUrl = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path fill="#bde" d="M0 0h8v8H0z"/><circle cx="6" cy="2" r="1" fill="#fc4"/><path fill="#585" d="M0 8V6l3-3 2 3 1-1 2 2v1z"/></svg>')}`;

const note = {
  title: "Walk to the ridge",
  content: "Set off early: the path is in shade until ten.",
  images: [{ id: "1", alt: "The sun over two green hills" }],
};

const meta = {
  title: "Blocks/Note editor",
  component: NoteEditorForm,
  args: {
    onSubmit: fn(show),
    defaultValues: note,
    storedImages: [{ id: "1", name: "ridge.png", size: 482_000, previewUrl }],
  },
  parameters: { sample: note },
} satisfies Meta<typeof NoteEditorForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** A new row needs a file and a description. The stored image needs no new file. */
export const ImageMissing: Story = {
  globals: { language: "en" },
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Add image" }));
    await userEvent.click(canvas.getByRole("button", { name: "Save note" }));
    const [stored, added] = canvas.getAllByLabelText("File");
    await waitFor(() => expect(added).toHaveAccessibleDescription(/Choose an image, or remove/));
    await expect(stored).toBeValid();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};
