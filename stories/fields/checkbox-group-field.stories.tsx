import type { Meta, StoryObj } from "@storybook/react-vite";
import { CheckboxGroupField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.array(z.enum(["email", "sms", "post"])).min(1);

const meta = {
  title: "Fields/CheckboxGroupField",
  component: CheckboxGroupField,
  args: {
    name: "channels",
    label: "Contact me by",
    description: "Choose all that suit.",
    options: [
      { value: "email", label: "Email" },
      { value: "sms", label: "Text message" },
      { value: "post", label: "Post", disabled: true },
    ],
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof CheckboxGroupField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ channels: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Text message"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"channels":["sms"]}')).toBeVisible();
  },
};

export const InARow: Story = {
  args: { orientation: "horizontal" },
  decorators: Default.decorators,
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={CheckboxGroupField}
      args={args}
      schema={schema}
      value={["email"]}
      error="Choose at least one"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
