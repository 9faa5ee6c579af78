import type { Meta, StoryObj } from "@storybook/react-vite";
import { Label, Slider, type SliderProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: SliderProps) {
  return (
    <Label className="grid max-w-sm">
      Volume
      <Slider defaultValue={0} {...args} />
    </Label>
  );
}

const meta: Meta<SliderProps> = {
  title: "Controls/Slider",
  component: Slider,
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
type Story = StoryObj<SliderProps>;

export const Default: Story = {};

const STATES: Record<string, SliderProps> = {
  Empty: {},
  Filled: { defaultValue: 60 },
  Focused: { defaultValue: 60 },
  Invalid: { defaultValue: 60, "aria-invalid": true },
  Disabled: { defaultValue: 60, disabled: true },
  "Read-only": { defaultValue: 60, readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>{(state) => <Example {...args} {...state} />}</EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
