import type { Meta, StoryObj } from "@storybook/react-vite";
import { Checkbox, Label, type CheckboxProps } from "formstead";
import { expect } from "storybook/test";
import { EachState } from "../state-grid";

function Example(args: CheckboxProps) {
  return (
    <Label>
      <Checkbox {...args} />
      Remember this device
    </Label>
  );
}

const meta: Meta<CheckboxProps> = {
  title: "Controls/Checkbox",
  component: Checkbox,
  render: Example,
  args: { disabled: false, readOnly: false, "aria-invalid": false },
  argTypes: {
    "aria-invalid": {
      description: "Marks it as invalid.",
      table: { type: { summary: "boolean" } },
    },
  },
};

export default meta;
type Story = StoryObj<CheckboxProps>;

export const Default: Story = {};

const STATES: Record<string, CheckboxProps> = {
  Unticked: {},
  Ticked: { defaultChecked: true },
  Indeterminate: { checked: "indeterminate" },
  Focused: { defaultChecked: true },
  Invalid: { "aria-invalid": true },
  Disabled: { defaultChecked: true, disabled: true },
  "Read-only": { defaultChecked: true, readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>{(state) => <Example {...args} {...state} />}</EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** The label ticks it too. */
export const ClickTheLabel: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByText("Remember this device"));
    await expect(canvas.getByRole("checkbox")).toBeChecked();
  },
};
