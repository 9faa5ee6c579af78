import type { Meta, StoryObj } from "@storybook/react-vite";
import { SliderField } from "formstead";
import { expect, fireEvent } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.int().min(0).max(100);

const meta = {
  title: "Fields/SliderField",
  component: SliderField,
  args: {
    name: "volume",
    label: "Volume",
    description: "For alerts only.",
    formatValue: (value) => `${value}%`,
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof SliderField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ volume: schema })],
  play: async ({ canvas, userEvent }) => {
    await fireEvent.change(canvas.getByLabelText("Volume"), { target: { value: "40" } });
    await expect(canvas.getByText("40%")).toBeVisible();
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"volume":40}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={SliderField}
      args={args}
      schema={schema}
      value={60}
      error="Turn it up a little"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
