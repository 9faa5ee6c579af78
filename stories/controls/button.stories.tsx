import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button, type ButtonProps } from "formstead";
import { EachState } from "../state-grid";
import { looksFocused } from "../support/look-focused";

function Example(args: ButtonProps) {
  return <Button {...args}>{args.children}</Button>;
}

function EachSize() {
  return (
    <div className="flex flex-wrap items-center gap-3">
      <Button size="sm">Small</Button>
      <Button>Default</Button>
      <Button size="lg">Large</Button>
      {(["icon-sm", "icon"] as const).map((size) => (
        <Button key={size} size={size} aria-label="Add">
          <svg aria-hidden viewBox="0 0 16 16" stroke="currentColor" strokeWidth="1.5">
            <path d="M8 3v10M3 8h10" />
          </svg>
        </Button>
      ))}
    </div>
  );
}

const meta: Meta<ButtonProps> = {
  title: "Controls/Button",
  component: Button,
  render: Example,
  args: { children: "Save changes", variant: "default", size: "default", disabled: false },
  argTypes: { children: { control: "text" } },
};

export default meta;
type Story = StoryObj<ButtonProps>;

export const Default: Story = {};

const VARIANTS = ["default", "secondary", "outline", "ghost", "destructive", "link"] as const;
const STATES: Record<string, ButtonProps> = {
  Enabled: {},
  Focused: looksFocused,
  Disabled: { disabled: true },
};

/** Each variant, in each state. A pending button is a `FormSubmit`. */
export const States: Story = {
  render: (args) => (
    <EachState of={STATES}>
      {(state) => (
        <div className="grid grid-cols-2 gap-3">
          {VARIANTS.map((variant) => (
            <Button key={variant} {...args} {...state} variant={variant} className="capitalize">
              {variant}
            </Button>
          ))}
        </div>
      )}
    </EachState>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

export const Sizes: Story = { render: EachSize, parameters: { controls: { disable: true } } };
