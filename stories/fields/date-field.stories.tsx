import type { Meta, StoryObj } from "@storybook/react-vite";
import { DateField } from "formstead";
import { expect, fireEvent } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.date();

const meta = {
  title: "Fields/DateField",
  component: DateField,
  args: {
    name: "day",
    label: "First day",
    description: "The day that you arrive.",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof DateField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ day: schema })],
  play: async ({ canvas, userEvent }) => {
    await fireEvent.change(canvas.getByLabelText("First day"), { target: { value: "2026-03-10" } });
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"day":"2026-03-10T00:00:00.000Z"}')).toBeVisible();
  },
};

export const Time: Story = {
  args: { name: "time", label: "Check-in", description: "Held as text." },
  decorators: [inForm({ time: z.iso.time() })],
};

export const DateAndTime: Story = {
  args: { name: "at", label: "Starts", description: "In UTC.", type: "datetime-local" },
  decorators: [inForm({ at: z.date() })],
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={DateField}
      args={args}
      schema={schema}
      value={new Date("2026-03-10")}
      error="Enter a date"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
