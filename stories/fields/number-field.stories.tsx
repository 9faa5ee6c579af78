import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, NumberField, useZodForm, type NumberFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ price: z.number().min(0) });

function Example(args: Args<NumberFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <NumberField control={form.control} name="price" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const offer = z.object({ discount: z.number().min(0).max(1) });

function Discount(args: Args<NumberFieldProps>) {
  const form = useZodForm(offer);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <NumberField control={form.control} name="discount" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<NumberFieldProps> = {
  title: "Fields/NumberField",
  component: NumberField,
  render: Example,
  parameters: { sample: 1234.5 },
  args: {
    label: "Price",
    description: "Before tax.",
    formatOptions: { style: "currency", currency: "EUR" },
  },
  argTypes: {
    locale: { control: "select", options: ["en-US", "de-DE", "de-CH", "fr-FR", "ar-EG"] },
    formatOptions: { control: "object" },
  },
};

export default meta;
type Story = StoryObj<NumberFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.price} value={1234.5} invalid={-5}>
      {(state) => <NumberField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Holding a button repeats it. Stepping stops at the schema's limits. */
export const Steppers: Story = {
  args: { steppers: true, step: 0.5 },
};

/** 15% is held as 0.15. */
export const Percent: Story = {
  parameters: { sample: 0.15 },
  render: Discount,
  args: {
    label: "Discount",
    description: "The arrow keys go in steps of 5%.",
    locale: "en-US",
    formatOptions: { style: "percent" },
    step: 0.05,
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Discount"), "10{ArrowUp}");
    await expect(canvas.getByLabelText("Discount")).toHaveValue("15%");
  },
};

/** What is typed is read in the locale, and saved as a number. */
export const TypeAndSave: Story = {
  tags: ["!autodocs"],
  args: { locale: "de-DE" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Price"), "1234,5");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"price":1234.5}')).toBeVisible();
  },
};
