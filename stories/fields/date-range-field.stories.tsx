import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  DateRangeField,
  FormRoot,
  FormSubmit,
  useZodForm,
  type DateRangeFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const stay = z
  .object({ from: z.iso.date(), to: z.iso.date() })
  .refine(({ from, to }) => from <= to, { error: "Leave after you arrive", path: ["to"] });
const schema = z.object({ stay });
const week = { from: "2030-03-11", to: "2030-03-17" };

function Example(args: Args<DateRangeFieldProps>) {
  const form = useZodForm(schema, { defaultValues: { stay: week } });
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <DateRangeField control={form.control} name="stay" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<DateRangeFieldProps & { value: unknown }> = {
  title: "Fields/DateRangeField",
  component: DateRangeField,
  render: Example,
  parameters: { sample: { from: "2030-03-04", to: "2030-03-10" } },
  args: {
    label: "Stay",
    description: "The days that you arrive and leave.",
    value: week,
  },
  argTypes: {
    valueAs: { control: false },
    min: { control: "text" },
    max: { control: "text" },
    presets: { control: "object" },
    disabledDays: { control: "object" },
  },
};

export default meta;
type Story = StoryObj<DateRangeFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={stay} value={week} invalid={{ from: week.to, to: week.from }}>
      {(state) => <DateRangeField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** One press chooses a preset. With `excludeDisabled`, no range spans a day that is taken. */
export const PresetsAndDisabledDays: Story = {
  globals: { language: "en" },
  args: {
    excludeDisabled: true,
    disabledDays: [{ from: "2030-03-20", to: "2030-03-22" }],
    presets: [
      { label: "First weekend", from: "2030-03-01", to: "2030-03-03" },
      { label: "Last week", from: "2030-03-25", to: "2030-03-31" },
    ],
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Open calendar" }));
    await expect(
      await canvas.findByLabelText(/March 21, 2030/, {}, { timeout: 20_000 }),
    ).toBeDisabled();
  },
};
