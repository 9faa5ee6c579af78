import type { Meta, StoryObj } from "@storybook/react-vite";
import { NumberField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.number().min(0);

const meta = {
  title: "Fields/NumberField",
  component: NumberField,
  args: {
    name: "price",
    label: "Price",
    description: "Before tax.",
    locale: "de-DE",
    formatOptions: { style: "currency", currency: "EUR" },
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof NumberField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ price: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Price"), "1234,5");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"price":1234.5}')).toBeVisible();
  },
};

export const Percent: Story = {
  args: {
    name: "discount",
    label: "Discount",
    description: "The arrow keys go in steps of 5%.",
    locale: "en-GB",
    formatOptions: { style: "percent" },
    step: 0.05,
  },
  decorators: [inForm({ discount: schema.max(1) })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Discount"), "10{ArrowUp}");
    await expect(canvas.getByLabelText("Discount")).toHaveValue("15%");
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={NumberField}
      args={args}
      schema={schema}
      value={1234.5}
      error="Enter a number"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
