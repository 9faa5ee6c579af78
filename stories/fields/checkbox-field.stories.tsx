import type { Meta, StoryObj } from "@storybook/react-vite";
import { CheckboxField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.literal(true, "Accept the terms to go on");

const meta = {
  title: "Fields/CheckboxField",
  component: CheckboxField,
  args: {
    name: "terms",
    label: "I accept the terms",
    description: "You can read them at any time.",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof CheckboxField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ terms: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText("I accept the terms"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"terms":true}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={CheckboxField}
      args={args}
      schema={schema}
      value={true}
      error="Accept the terms to go on"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
