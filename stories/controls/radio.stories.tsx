import type { Meta, StoryObj } from "@storybook/react-vite";
import { Label, Radio, type RadioProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: RadioProps) {
  return (
    <div role="radiogroup" aria-label="Billing" className="grid gap-3">
      <Label>
        <Radio name="billing" value="month" {...args} />
        Monthly
      </Label>
      <Label>
        <Radio name="billing" value="year" {...args} />
        Yearly
      </Label>
    </div>
  );
}

const meta: Meta<RadioProps> = {
  title: "Controls/Radio",
  component: Radio,
  render: Example,
  args: { disabled: false, readOnly: false },
};

export default meta;
type Story = StoryObj<RadioProps>;

export const Default: Story = {};

const STATES: Record<string, RadioProps> = {
  Empty: {},
  Chosen: { defaultChecked: true },
  Focused: { defaultChecked: true },
  Invalid: {},
  Disabled: { defaultChecked: true, disabled: true },
  "Read-only": { defaultChecked: true, readOnly: true },
};

export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>
      {(state) => (
        <div role="radiogroup" aria-label="Billing" aria-invalid={state === STATES.Invalid}>
          <Label>
            <Radio {...args} {...state} />
            Monthly
          </Label>
        </div>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
