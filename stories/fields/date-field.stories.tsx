import type { Meta, StoryObj } from "@storybook/react-vite";
import { DateField, FormRoot, FormSubmit, useZodForm, type DateFieldProps } from "formstead";
import { expect, fireEvent } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ day: z.date() });

function Example(args: Args<DateFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <DateField control={form.control} name="day" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const checkIn = z.object({ time: z.iso.time() });

function CheckIn(args: Args<DateFieldProps>) {
  const form = useZodForm(checkIn);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <DateField control={form.control} name="time" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<DateFieldProps> = {
  title: "Fields/DateField",
  component: DateField,
  render: Example,
  parameters: { sample: "2030-03-10" },
  args: {
    label: "First day",
    description: "The day that you arrive.",
  },
  argTypes: {
    valueAs: { control: false },
    min: { control: "text" },
    max: { control: "text" },
    disabledDays: { control: false },
    type: { control: "inline-radio", options: ["date", "datetime-local"] },
  },
};

export default meta;
type Story = StoryObj<DateFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.day} value={new Date("2030-03-10")}>
      {(state) => <DateField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The calendar loads when it is first opened. Here it offers the working days of one month. */
export const Calendar: Story = {
  globals: { language: "en" },
  args: {
    min: "2030-03-01",
    max: "2030-03-31",
    disabledDays: (day) => day.getUTCDay() === 0 || day.getUTCDay() === 6,
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Open calendar" }));
    await expect(
      await canvas.findByLabelText(/March 9, 2030/, {}, { timeout: 20_000 }),
    ).toBeDisabled();
  },
};

/** The schema picks the kind of input: here `z.iso.time()`. */
export const Time: Story = {
  parameters: { sample: "14:30" },
  render: CheckIn,
  args: { label: "Check-in", description: "From 14:00." },
  argTypes: { type: { control: false } },
};

/** Read in the form's time zone, which is UTC unless you set one. */
export const DateAndTime: Story = {
  parameters: { sample: "2030-03-10T14:30" },
  args: { label: "Starts", description: undefined, type: "datetime-local" },
};

/** A day is midnight UTC, wherever it is picked. */
export const PickAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await fireEvent.change(canvas.getByLabelText("First day"), { target: { value: "2030-03-10" } });
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"day":"2030-03-10T00:00:00.000Z"}')).toBeVisible();
  },
};
