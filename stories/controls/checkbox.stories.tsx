import type { Meta, StoryObj } from "@storybook/react-vite";
import { Checkbox, Label } from "formstead";
import { expect, fn } from "storybook/test";
import { StateGrid } from "../state-grid";

const meta = {
  title: "Controls/Checkbox",
  component: Checkbox,
  args: { disabled: false, readOnly: false, "aria-invalid": false, onCheckedChange: fn() },
} satisfies Meta<typeof Checkbox>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {
  render: (args) => (
    <Label>
      <Checkbox {...args} />
      Remember this device
    </Label>
  ),
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByText("Remember this device"));
    await expect(canvas.getByRole("checkbox")).toBeChecked();
    await expect(args.onCheckedChange).toHaveBeenLastCalledWith(true);
  },
};

const STATES = {
  Unticked: {},
  Ticked: { defaultChecked: true },
  Indeterminate: { checked: "indeterminate" },
  Invalid: { "aria-invalid": true },
  Disabled: { defaultChecked: true, disabled: true },
  "Read-only": { defaultChecked: true, readOnly: true },
} as const;

export const States: Story = {
  render: (args) => (
    <StateGrid>
      {Object.entries(STATES).map(([state, props]) => (
        <Label key={state}>
          <Checkbox {...args} {...props} />
          {state}
        </Label>
      ))}
    </StateGrid>
  ),
};

export const Dark: Story = { ...States, tags: ["!autodocs"], globals: { theme: "dark" } };
