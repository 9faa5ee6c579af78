import type { Meta, StoryObj } from "@storybook/react-vite";
import { RadioGroupField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.literal([1, 12, 24]);

const meta = {
  title: "Fields/RadioGroupField",
  component: RadioGroupField,
  args: {
    name: "months",
    label: "Billing",
    description: "You can change this later.",
    options: [
      { value: 1, label: "Monthly" },
      { value: 12, label: "Yearly", description: "Two months free." },
      { value: 24, label: "Every two years", disabled: true },
    ],
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof RadioGroupField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ months: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Yearly"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"months":12}')).toBeVisible();
  },
};

export const InARow: Story = {
  args: { orientation: "horizontal" },
  decorators: Default.decorators,
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={RadioGroupField}
      args={args}
      schema={schema}
      value={12}
      error="Choose how often to pay"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
