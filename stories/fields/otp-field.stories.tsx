import type { Meta, StoryObj } from "@storybook/react-vite";
import { OtpField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string().length(6);

const meta = {
  title: "Fields/OtpField",
  component: OtpField,
  args: {
    name: "otp",
    label: "Code",
    description: "From the message that we sent.",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof OtpField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ otp: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Code"));
    await userEvent.paste("012 345");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"otp":"012345"}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={OtpField}
      args={args}
      schema={schema}
      value="012345"
      error="That code has expired"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
