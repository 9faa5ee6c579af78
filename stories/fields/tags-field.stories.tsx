import type { Meta, StoryObj } from "@storybook/react-vite";
import { FormRoot, FormSubmit, TagsField, useZodForm, type TagsFieldProps } from "formstead";
import { expect } from "storybook/test";
import * as z from "zod";
import type { Args } from "../support/args";
import { expectFieldStates, FieldStates } from "../support/field-states";
import { listOf } from "../support/list-of";
import { show } from "../support/show";

const schema = z.object({ topics: z.array(z.string().max(20)).min(1) });

function Example(args: Args<TagsFieldProps>) {
  const form = useZodForm(schema);
  return (
    <FormRoot form={form} onSubmit={show} className="max-w-md">
      <TagsField control={form.control} name="topics" {...args} />
      <FormSubmit className="justify-self-start">Save</FormSubmit>
    </FormRoot>
  );
}

const meta: Meta<TagsFieldProps> = {
  title: "Fields/TagsField",
  component: TagsField,
  render: Example,
  parameters: { sample: "forms, zod", toValue: listOf },
  args: {
    label: "Topics",
    description: "Press Enter after each.",
    placeholder: "Add…",
  },
};

export default meta;
type Story = StoryObj<TagsFieldProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <FieldStates schema={schema.shape.topics} value={["forms", "zod"]}>
      {(state) => <TagsField {...args} {...state} />}
    </FieldStates>
  ),
  play: expectFieldStates,
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** Enter and a comma both end a tag. */
export const AddAndSave: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Topics"), "forms{Enter}zod,");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"topics":["forms","zod"]}')).toBeVisible();
  },
};
