import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, SliderField, useZodForm, type SliderFieldProps } from "formstead";
import { expect, fireEvent } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const schema = z.object({ volume: z.int().min(0).max(100) });

function Example(args: Args<SliderFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <SliderField
        control={form.control}
        name="volume"
        formatValue={(value) => `${value}%`}
        {...args}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<SliderFieldProps> = {
  title: "Fields/SliderField",
  component: SliderField,
  render: Example,
  parameters: { sample: 60 },
  args: { label: "Volume", description: "For alerts only." },
};

export default meta;
type Story = StoryObj<SliderFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates
      schema={schema.shape.volume.refine((value) => value !== 5, "Turn it up a little")}
      value={60}
      invalid={5}
    >
      {(state) => <SliderField formatValue={(value) => `${value}%`} {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The value beside the label follows the thumb. */
export const SlideAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await fireEvent.change(canvas.getByLabelText("Volume"), { target: { value: "40" } });
    await expect(canvas.getByText("40%")).toBeVisible();
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"volume":40}')).toBeVisible();
  },
};
