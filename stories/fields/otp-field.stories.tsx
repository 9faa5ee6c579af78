import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, OtpField, useZodForm, type OtpFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ otp: z.string().length(6) });

function Example(args: Args<OtpFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <OtpField control={form.control} name="otp" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<OtpFieldProps> = {
  title: "Fields/OtpField",
  component: OtpField,
  render: Example,
  parameters: { sample: "012345" },
  args: {
    label: "Code",
    description: "From the message that we sent.",
  },
};

export default meta;
type Story = StoryObj<OtpFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.otp} value="012345" invalid="012">
      {(state) => <OtpField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A pasted code loses its space and keeps its zero. */
export const PasteAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Code"));
    await userEvent.paste("012 345");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"otp":"012345"}')).toBeVisible();
  },
};
