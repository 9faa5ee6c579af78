import type { Meta, StoryObj } from "@storybook/react-vite";
import { Label, Textarea, type TextareaProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: TextareaProps) {
  return (
    <Label className="grid max-w-sm">
      Bio
      <Textarea {...args} />
    </Label>
  );
}

const meta: Meta<TextareaProps> = {
  title: "Controls/Textarea",
  component: Textarea,
  render: Example,
  args: {
    placeholder: "A few words about you",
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
type Story = StoryObj<TextareaProps>;

export const Default: Story = {};

const STATES: Record<string, TextareaProps> = {
  Empty: {},
  Filled: { defaultValue: "Keeps bees and repairs clocks." },
  Focused: { defaultValue: "Keeps bees and repairs clocks." },
  Invalid: { defaultValue: "Keeps bees and repairs clocks.", "aria-invalid": true },
  Disabled: { defaultValue: "Keeps bees and repairs clocks.", disabled: true },
  "Read-only": { defaultValue: "Keeps bees and repairs clocks.", readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>{(state) => <Example {...args} {...state} />}</EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
