import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, SwitchField, useZodForm, type SwitchFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ digest: z.boolean() });

function Example(args: Args<SwitchFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <SwitchField control={form.control} name="digest" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<SwitchFieldProps> = {
  title: "Fields/SwitchField",
  component: SwitchField,
  render: Example,
  parameters: { sample: true },
  args: {
    label: "Weekly digest",
    description: "One email, on Mondays.",
  },
};

export default meta;
type Story = StoryObj<SwitchFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={z.literal(true, "Switch this on to continue")} value={true}>
      {(state) => <SwitchField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Its value is a boolean. */
export const SwitchAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("switch"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"digest":true}')).toBeVisible();
  },
};
