import type { Meta, StoryObj } from "@storybook/react-vite";
import { Label, Switch, type SwitchProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: SwitchProps) {
  return (
    <Label>
      <Switch {...args} />
      Weekly digest
    </Label>
  );
}

const meta: Meta<SwitchProps> = {
  title: "Controls/Switch",
  component: Switch,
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
type Story = StoryObj<SwitchProps>;

export const Default: Story = {};

const STATES: Record<string, SwitchProps> = {
  Off: {},
  On: { defaultChecked: true },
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
