import type { Meta, StoryObj } from "@storybook/react-vite";
import { fn } from "storybook/test";
import { OnboardingForm } from "../../registry/blocks/onboarding/onboarding-form";
import { show } from "../support/show";

const sample = {
  name: "Zoë Martin",
  email: "zoe@example.com",
  password: "four words work",
  workspace: "Orchard",
  teamSize: "small" as const,
  invitations: ["kim@example.com"],
};

const meta = {
  title: "Blocks/Onboarding",
  component: OnboardingForm,
  args: { onSubmit: fn(show) },
  parameters: { sample },
} satisfies Meta<typeof OnboardingForm>;

export default meta;
type Story = StoryObj<typeof meta>;

/** Type something and reload the page: the draft reopens on its step. */
export const Default: Story = {};

export const Review: Story = {
  args: { defaultValues: sample, step: "review", storageKey: "onboarding-review" },
};

export const Dark: Story = { ...Review, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
