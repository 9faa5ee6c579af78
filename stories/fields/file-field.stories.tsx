import type { Meta, StoryObj } from "@storybook/react-vite";
import { FileField, FormRoot, FormSubmit, useZodForm, type FileFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { listOf } from "../support/list-of";
import { show } from "../support/show";

const schema = z.object({ files: z.array(z.file().max(100_000)).min(1) });

function Example(args: Args<FileFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FileField control={form.control} name="files" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const drawing = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="teal"/><circle cx="4" cy="4" r="2" fill="gold"/></svg>`;
const picture = new File([drawing], "sun.svg", { type: "image/svg+xml" });
const filesNamed = (names: string) =>
  listOf(names).map((name) => new File([drawing], name, { type: picture.type }));

const meta: Meta<FileFieldProps> = {
  title: "Fields/FileField",
  component: FileField,
  render: Example,
  parameters: { sample: "sun.svg", toValue: filesNamed },
  args: {
    label: "Attachments",
    description: "Up to 100 kB each.",
  },
  argTypes: { multiple: { control: false } },
};

export default meta;
type Story = StoryObj<FileFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.files} value={[picture]}>
      {(state) => <FileField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Files that the server has already are listed with the new ones. */
export const WithAStoredFile: Story = {
  args: { existing: [{ name: "contract.pdf", size: 84_200 }] },
  argTypes: { existing: { control: "object" } },
};

/** Each file has its own error. */
export const OneTooLarge: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    const large = new File([new Uint8Array(240_000)], "minutes.pdf");
    await userEvent.upload(canvas.getByLabelText("Attachments"), [picture, large]);
    await expect(await canvas.findAllByText("Choose a file of at most 100 kB")).not.toHaveLength(0);
  },
};
