import type { Meta, StoryObj } from "@storybook/react-vite";
import { FileField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.array(z.file().max(100_000));
const drawing = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="teal"/><circle cx="4" cy="4" r="2" fill="gold"/></svg>`;
const picture = new File([drawing], "sun.svg", { type: "image/svg+xml" });

const meta = {
  title: "Fields/FileField",
  component: FileField,
  args: {
    name: "files",
    label: "Attachments",
    description: "Up to 100 kB each.",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof FileField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ files: schema })],
  play: async ({ canvas, userEvent }) => {
    const large = new File([new Uint8Array(240_000)], "minutes.pdf");
    await userEvent.upload(canvas.getByLabelText("Attachments"), [picture, large]);
    await expect(await canvas.findAllByText("Choose a file of at most 100 kB")).not.toHaveLength(0);
  },
};

export const WithStoredFile: Story = {
  args: { existing: [{ name: "contract.pdf", size: 84_200, href: "#contract" }] },
  decorators: [inForm({ files: schema })],
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={FileField}
      args={args}
      schema={schema}
      value={[picture]}
      error="Add a file"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
