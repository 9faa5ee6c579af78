import type { Meta, StoryObj } from "@storybook/react-vite";
import { TagsField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.array(z.string().max(20));

const meta = {
  title: "Fields/TagsField",
  component: TagsField,
  args: {
    name: "topics",
    label: "Topics",
    description: "Press Enter after each, or paste a list.",
    placeholder: "Add…",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof TagsField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ topics: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Topics"), "forms{Enter}zod,");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"topics":["forms","zod"]}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={TagsField}
      args={args}
      schema={schema}
      value={["forms", "accessibility", "zod"]}
      error="Add a topic"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
