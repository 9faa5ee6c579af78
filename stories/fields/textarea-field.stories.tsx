import type { Meta, StoryObj } from "@storybook/react-vite";
import { TextareaField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string().max(80);

const meta = {
  title: "Fields/TextareaField",
  component: TextareaField,
  args: {
    name: "bio",
    label: "Bio",
    description: "Shown on your profile.",
    showCount: true,
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof TextareaField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ bio: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Bio"), "Hello");
    await expect(canvas.getByText("5 / 80")).toBeVisible();
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"bio":"Hello"}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={TextareaField}
      args={args}
      schema={schema}
      value={"Builds boats.\nMends them too."}
      error="Write a few words"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
