import type { Meta, StoryObj } from "@storybook/react-vite";
import { Input, Label } from "formstead";

const meta = {
  title: "Controls/Label",
  component: Label,
  args: { children: "Town", htmlFor: "town" },
} satisfies Meta<typeof Label>;

export default meta;

export const Default: StoryObj<typeof meta> = {
  render: (args) => (
    <div className="grid max-w-sm gap-2">
      <Label {...args} />
      <Input id={args.htmlFor} autoComplete="address-level2" />
    </div>
  ),
};
