import type { Meta, StoryObj } from "@storybook/react-vite";
import { PasswordField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string().min(8);

const meta = {
  title: "Fields/PasswordField",
  component: PasswordField,
  args: {
    name: "password",
    label: "Password",
    description: "At least 8 characters.",
    autoComplete: "new-password",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof PasswordField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ password: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Password"), "long enough");
    await userEvent.click(canvas.getByRole("button", { name: "Show password" }));
    await expect(canvas.getByLabelText("Password")).toHaveAttribute("type", "text");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"password":"long enough"}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={PasswordField}
      args={args}
      schema={schema}
      value="correct horse"
      error="Enter at least 8 characters"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
