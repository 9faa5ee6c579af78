import type { Meta, StoryObj } from "@storybook/react-vite";
import { SwitchField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.boolean();

const meta = {
  title: "Fields/SwitchField",
  component: SwitchField,
  args: {
    name: "digest",
    label: "Weekly digest",
    description: "One email, on Mondays.",
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof SwitchField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ digest: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("switch"));
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"digest":true}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={SwitchField}
      args={args}
      schema={schema}
      value={true}
      error="Confirm your email first"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
