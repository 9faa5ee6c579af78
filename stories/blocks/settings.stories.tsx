import type { Meta, StoryObj } from "@storybook/react-vite";
import { fn } from "storybook/test";
import { SettingsForm } from "../../registry/blocks/settings/settings-form";
import { show } from "../support/show";

const sample = { name: "Ada Lovelace", email: "ada@example.com", weeklyDigest: true };

const meta = {
  title: "Blocks/Settings",
  component: SettingsForm,
  args: { onSubmit: fn(show), defaultValues: sample },
  parameters: { sample },
} satisfies Meta<typeof SettingsForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** The form is locked until the stored settings arrive. */
export const Loading: Story = { args: { isLoading: true, defaultValues: undefined } };
