import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormRoot,
  FormSubmit,
  RadioGroupField,
  useZodForm,
  type RadioGroupFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ months: z.literal([1, 12, 24]) });

function Example(args: Args<RadioGroupFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <RadioGroupField control={form.control} name="months" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<RadioGroupFieldProps> = {
  title: "Fields/RadioGroupField",
  component: RadioGroupField,
  render: Example,
  parameters: { sample: 12 },
  args: {
    label: "Billing",
    description: "You can change this later.",
    options: [
      { value: 1, label: "Monthly" },
      { value: 12, label: "Yearly", description: "Two months free." },
      { value: 24, label: "Every two years", disabled: true },
    ],
  },
  argTypes: { options: { control: "object" } },
};

export default meta;
type Story = StoryObj<RadioGroupFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.months} value={12}>
      {(state) => <RadioGroupField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The options wrap when the row is full. */
export const InARow: Story = {
  args: {
    orientation: "horizontal",
    options: [
      { value: 1, label: "Monthly" },
      { value: 12, label: "Yearly" },
    ],
  },
};

/** A click anywhere on a card chooses it. */
export const Cards: Story = { args: { variant: "card" } };

/** For a few short options. */
export const Segmented: Story = {
  args: {
    variant: "segmented",
    options: [
      { value: 1, label: "Monthly" },
      { value: 12, label: "Yearly" },
    ],
  },
};

/** A number stays a number. */
export const ChooseAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Yearly"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"months":12}')).toBeVisible();
  },
};
