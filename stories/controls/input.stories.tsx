import type { Meta, StoryObj } from "@storybook/react-vite";
import { Input, Label } from "formstead";
import { StateGrid } from "../state-grid";

const meta = {
  title: "Controls/Input",
  component: Input,
  args: {
    placeholder: "How others see you",
    disabled: false,
    readOnly: false,
    "aria-invalid": false,
  },
} satisfies Meta<typeof Input>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: (args) => (
    <Label className="grid max-w-sm">
      Display name
      <Input {...args} />
    </Label>
  ),
};

const defaultValue = "Night owl";
const STATES = {
  Empty: {},
  Filled: { defaultValue },
  Invalid: { defaultValue, "aria-invalid": true },
  Disabled: { defaultValue, disabled: true },
  "Read-only": { defaultValue, readOnly: true },
  Date: { type: "date", defaultValue: "2030-03-10" },
  File: { type: "file" },
};

export const States: Story = {
  render: (args) => (
    <StateGrid>
      {Object.entries(STATES).map(([state, props]) => (
        <Label key={state} className="grid">
          {state}
          <Input {...args} {...props} />
        </Label>
      ))}
    </StateGrid>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
