import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, SelectField, useZodForm, type SelectFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ office: z.string() });

function Example(args: Args<SelectFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <SelectField control={form.control} name="office" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<SelectFieldProps> = {
  title: "Fields/SelectField",
  component: SelectField,
  render: Example,
  parameters: { sample: "lisbon" },
  args: {
    label: "Office",
    description: "Where you work most days.",
    options: [
      { value: "remote", label: "Remote" },
      {
        label: "Europe",
        options: [
          { value: "lisbon", label: "Lisbon" },
          { value: "oslo", label: "Oslo", disabled: true },
        ],
      },
      { label: "Asia", options: [{ value: "osaka", label: "Osaka" }] },
    ],
  },
  argTypes: { options: { control: "object" } },
};

export default meta;
type Story = StoryObj<SelectFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.office} value="lisbon">
      {(state) => <SelectField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Options may be in groups. */
export const ChooseAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.selectOptions(canvas.getByLabelText("Office"), "Osaka");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"office":"osaka"}')).toBeVisible();
  },
};
