import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, TextField, useZodForm, type TextFieldProps } from "formstead";
import { expect, waitFor } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ name: z.string().min(3) });

function Example(args: Args<TextFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <TextField control={form.control} name="name" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<TextFieldProps> = {
  title: "Fields/TextField",
  component: TextField,
  render: Example,
  parameters: { sample: "Night owl" },
  args: {
    label: "Display name",
    description: "Shown on your profile.",
    placeholder: "How others see you",
    type: "text",
  },
  argTypes: {
    type: {
      control: "select",
      options: ["text", "email", "tel", "url", "search"],
      description: "The kind of text, which picks a phone's keyboard.",
      table: { type: { summary: "string" } },
    },
  },
};

export default meta;
type Story = StoryObj<TextFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.name} value="Night owl" invalid="Ow">
      {(state) => <TextField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Text inside the box, which is read out with the field and is no part of its value. */
export const PrefixAndSuffix: Story = {
  parameters: { sample: "about-us" },
  args: {
    label: "Page address",
    description: "Letters and hyphens.",
    placeholder: "about-us",
    prefix: "/",
    suffix: ".html",
  },
};

/** A short name is refused, and the error goes as it is fixed. */
export const TypeAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Display name"), "Ow{Enter}");
    await waitFor(() => expect(canvas.getByLabelText("Display name")).toBeInvalid());
    await userEvent.keyboard("l");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"name":"Owl"}')).toBeVisible();
  },
};
