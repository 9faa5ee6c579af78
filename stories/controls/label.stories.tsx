import type { Meta, StoryObj } from "@storybook/react-vite";
import { Checkbox, Input, Label, type LabelProps } from "formstead";
import { EachState } from "../state-grid";

function Example(args: LabelProps) {
  return (
    <div className="grid max-w-sm gap-2">
      <Label htmlFor="town" {...args}>
        {args.children}
      </Label>
      <Input id="town" autoComplete="address-level2" />
    </div>
  );
}

const meta: Meta<LabelProps> = {
  title: "Controls/Label",
  component: Label,
  render: Example,
  args: { children: "Town" },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<LabelProps>;

export const Default: Story = {};

export const States: Story = {
  render: (args) => (
    <EachState of={{ Enabled: false, Disabled: true }}>
      {(disabled) => (
        <Label {...args}>
          <Checkbox disabled={disabled} />
          {args.children}
        </Label>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
