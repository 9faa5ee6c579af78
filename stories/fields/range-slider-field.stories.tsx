import type { Meta, StoryObj } from "@storybook/react-vite";
import {
  FormRoot,
  FormSubmit,
  RangeSliderField,
  useZodForm,
  type RangeSliderFieldProps,
} from "formstead";
import { expect, fireEvent } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { show } from "../support/show";

const amount = z.int().min(0).max(500).multipleOf(10);
const schema = z.object({ price: z.tuple([amount, amount]) });

function Example(args: Args<RangeSliderFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <RangeSliderField
        control={form.control}
        name="price"
        formatValue={(value) => `€${value}`}
        {...args}
      />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<RangeSliderFieldProps & { value: unknown }> = {
  title: "Fields/RangeSliderField",
  component: RangeSliderField,
  render: Example,
  parameters: { sample: [100, 350] },
  args: { label: "Price", description: "For one night.", value: [0, 500] },
};

export default meta;
type Story = StoryObj<RangeSliderFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates
      schema={schema.shape.price.refine(([low, high]) => high > low, "Choose a wider range")}
      value={[100, 350]}
      invalid={[200, 200]}
    >
      {(state) => <RangeSliderField formatValue={(value) => `€${value}`} {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The value beside the label follows the thumbs. */
export const SlideAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await fireEvent.change(canvas.getByLabelText("Minimum"), { target: { value: "40" } });
    await expect(canvas.getByText("€40 – €500")).toBeVisible();
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"price":[40,500]}')).toBeVisible();
  },
};
