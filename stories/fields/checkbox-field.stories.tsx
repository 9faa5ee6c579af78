import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  CheckboxField,
  FormRoot,
  FormSubmit,
  useZodForm,
  type CheckboxFieldProps,
} from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ terms: z.literal(true, "Accept the terms to go on") });

function Example(args: Args<CheckboxFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <CheckboxField control={form.control} name="terms" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<CheckboxFieldProps> = {
  title: "Fields/CheckboxField",
  component: CheckboxField,
  render: Example,
  parameters: { sample: true },
  args: {
    label: "I accept the terms",
    description: "You can read them at any time.",
  },
};

export default meta;
type Story = StoryObj<CheckboxFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.terms} value={true}>
      {(state) => <CheckboxField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The label ticks the box too. */
export const TickAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText("I accept the terms"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"terms":true}')).toBeVisible();
  },
};
