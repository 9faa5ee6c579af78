import type { Meta, StoryObj } from "@storybook/react-vite";
import { Button } from "formstead";
import { fn } from "storybook/test";

const meta = {
  title: "Controls/Button",
  component: Button,
  args: { children: "Save changes", disabled: false, onClick: fn() },
} satisfies Meta<typeof Button>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

const VARIANTS = ["default", "secondary", "outline", "ghost", "destructive", "link"] as const;

/** Each variant, enabled and disabled. */
export const States: Story = {
  render: (args) => (
    <div className="grid gap-4">
      {[false, true].map((disabled) => (
        <div key={String(disabled)} className="flex flex-wrap gap-3">
          {VARIANTS.map((variant) => (
            <Button key={variant} {...args} {...{ variant, disabled }} className="capitalize">
              {variant}
            </Button>
          ))}
        </div>
      ))}
    </div>
  ),
};

export const Sizes: Story = {
  render: (args) => (
    <div className="flex flex-wrap items-center gap-3">
      <Button {...args} size="sm" />
      <Button {...args} size="default" />
      <Button {...args} size="lg" />
      {(["icon-sm", "icon"] as const).map((size) => (
        <Button key={size} {...args} size={size} aria-label="Add">
          <svg aria-hidden viewBox="0 0 16 16" stroke="currentColor" strokeWidth="1.5">
            <path d="M8 3v10M3 8h10" />
          </svg>
        </Button>
      ))}
    </div>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
