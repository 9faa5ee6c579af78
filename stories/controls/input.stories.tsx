import type { Meta, StoryObj } from "@storybook/react-vite";
import { Input, Label, type InputProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: InputProps) {
  return (
    <Label className="grid max-w-sm">
      Display name
      <Input {...args} />
    </Label>
  );
}

const meta: Meta<InputProps> = {
  title: "Controls/Input",
  component: Input,
  render: Example,
  args: {
    placeholder: "How others see you",
    disabled: false,
    readOnly: false,
    "aria-invalid": false,
  },
  argTypes: {
    "aria-invalid": {
      description: "Marks it as invalid.",
      table: { type: { summary: "boolean" } },
    },
  },
};

export default meta;
type Story = StoryObj<InputProps>;

export const Default: Story = {};

const STATES: Record<string, InputProps> = {
  Empty: {},
  Filled: { defaultValue: "Night owl" },
  Focused: { defaultValue: "Night owl" },
  Invalid: { defaultValue: "Night owl", "aria-invalid": true },
  Disabled: { defaultValue: "Night owl", disabled: true },
  "Read-only": { defaultValue: "Night owl", readOnly: true },
  Date: { type: "date", defaultValue: "2030-03-10" },
  File: { type: "file" },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>{(state) => <Example {...args} {...state} />}</EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
