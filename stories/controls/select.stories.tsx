import type { Meta, StoryObj } from "@storybook/react-vite";
import { Label, Select, type SelectProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: SelectProps) {
  return (
    <Label className="grid max-w-sm">
      Office
      <Select {...args}>
        <option value="">Choose…</option>
        <option>Lisbon</option>
        <option>Osaka</option>
      </Select>
    </Label>
  );
}

const meta: Meta<SelectProps> = {
  title: "Controls/Select",
  component: Select,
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
type Story = StoryObj<SelectProps>;

export const Default: Story = {};

const STATES: Record<string, SelectProps> = {
  Empty: {},
  Filled: { defaultValue: "Lisbon" },
  Focused: { defaultValue: "Lisbon" },
  Invalid: { defaultValue: "Lisbon", "aria-invalid": true },
  Disabled: { defaultValue: "Lisbon", disabled: true },
  "Read-only": { defaultValue: "Lisbon", readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>{(state) => <Example {...args} {...state} />}</EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
