import type { Meta, StoryObj } from "@storybook/react-vite";
import { SelectField } from "formstead";
import { expect } from "storybook/test";
import { z } from "zod";
import { FieldStates, inForm } from "./field-story";

const schema = z.string();

const meta = {
  title: "Fields/SelectField",
  component: SelectField,
  args: {
    name: "office",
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
    disabled: false,
    readOnly: false,
  },
} satisfies Meta<typeof SelectField>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  decorators: [inForm({ office: schema })],
  play: async ({ canvas, userEvent }) => {
    await userEvent.selectOptions(canvas.getByLabelText("Office"), "Osaka");
    await userEvent.click(canvas.getByRole("button", { name: "Save" }));
    await expect(await canvas.findByText('{"office":"osaka"}')).toBeVisible();
  },
};

export const States: Story = {
  render: (args) => (
    <FieldStates
      field={SelectField}
      args={args}
      schema={schema}
      value="lisbon"
      error="Choose an office"
    />
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
