import type { Meta, StoryObj } from "@storybook/react-vite";
import { Textarea, Label } from "formstead";
import { StateGrid } from "../state-grid";

const meta = {
  title: "Controls/Textarea",
  component: Textarea,
  args: {
    placeholder: "A few words about you",
    disabled: false,
    readOnly: false,
    "aria-invalid": false,
  },
} satisfies Meta<typeof Textarea>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: (args) => (
    <Label className="grid max-w-sm">
      Bio
      <Textarea {...args} />
    </Label>
  ),
};

const defaultValue = "Keeps bees and repairs clocks.";
const STATES = {
  Empty: {},
  Filled: { defaultValue },
  Invalid: { defaultValue, "aria-invalid": true },
  Disabled: { defaultValue, disabled: true },
  "Read-only": { defaultValue, readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <StateGrid>
      {Object.entries(STATES).map(([state, props]) => (
        <Label key={state} className="grid">
          {state}
          <Textarea {...args} {...props} />
        </Label>
      ))}
    </StateGrid>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
