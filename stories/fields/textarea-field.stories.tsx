import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormRoot,
  FormSubmit,
  TextareaField,
  useZodForm,
  type TextareaFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ bio: z.string().min(10).max(80) });

function Example(args: Args<TextareaFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <TextareaField control={form.control} name="bio" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<TextareaFieldProps> = {
  title: "Fields/TextareaField",
  component: TextareaField,
  render: Example,
  parameters: { sample: "Builds boats. Mends them too." },
  args: {
    label: "Bio",
    description: "Shown on your profile.",
    showCount: true,
  },
};

export default meta;
type Story = StoryObj<TextareaFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.bio} value={"Builds boats.\nMends them too."} invalid="Hello">
      {(state) => <TextareaField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The count follows the text, and its limit is the schema's. */
export const CountAndSave: Story = {
  tags: ["!autodocs"],
  globals: { language: "en" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Bio"), "Keeps bees");
    await expect(canvas.getByText("10 / 80")).toBeVisible();
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"bio":"Keeps bees"}')).toBeVisible();
  },
};
