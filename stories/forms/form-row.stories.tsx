import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormRow, TextField, useZodForm, type FormRowProps } from "formstead";
import * as z from "zod";
import type { Args } from "../support/args";
import { show } from "../support/show";

const schema = z.object({ postcode: z.string(), city: z.string() });

function Example(args: Args<FormRowProps>) {
  const form = useZodForm(schema);
  const { control } = form;
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <FormRow {...args}>
        <TextField control={control} name="postcode" label="Postcode" className="grow-0 basis-28" />
        <TextField control={control} name="city" label="City" />
      </FormRow>
    </FormRoot>
  );
}

const meta: Meta<FormRowProps> = {
  title: "Forms/FormRow",
  component: FormRow,
  render: Example,
  args: {},
};

export default meta;
type Story = StoryObj<FormRowProps>;

export const Default: Story = {};

export const Dark: Story = { tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
