import type { Meta, StoryObj } from "@storybook/react-vite";
import { TextField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string().min(3);

const meta = {
  title: "Fields/TextField",
  component: TextField,
  args: {
    name: "site",
    label: "Site address",
    description: "Letters and hyphens.",
    prefix: "/",
    suffix: ".html",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof TextField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ site: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Site address"), "about");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"site":"about"}')).toBeVisible();
  },
};

export const Email: Story = {
  args: {
    name: "email",
    label: "Email",
    type: "email",
    autoComplete: "email",
    description: "We never share it.",
    prefix: undefined,
    suffix: undefined,
  },
  decorators: [inForm({ email: z.email() })],
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={TextField}
      args={args}
      schema={schema}
      value="formstead"
      error="Enter at least 3 characters"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
