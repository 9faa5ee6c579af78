import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, MaskedField, useZodForm, type MaskedFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ text: z.string() });

function Example(args: Args<MaskedFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <MaskedField control={form.control} name="text" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<MaskedFieldProps> = {
  title: "Fields/MaskedField",
  component: MaskedField,
  render: Example,
  parameters: { sample: "+1 (415) 555-0100" },
  args: {
    label: "Phone",
    description: "Type the digits alone.",
    mask: "+1 (000) 000-0000",
  },
};

export default meta;
type Story = StoryObj<MaskedFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.text} value="+1 (415) 555-0100">
      {(state) => <MaskedField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** `A` is a letter, which becomes a capital. */
export const Postcode: Story = {
  parameters: { sample: "K1A 0B1" },
  args: { label: "Postcode", description: "Such as K1A 0B1.", mask: "A0A 0A0" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Postcode"), "k1a0b1");
    await expect(canvas.getByLabelText("Postcode")).toHaveValue("K1A 0B1");
  },
};
