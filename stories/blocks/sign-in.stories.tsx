import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn } from "storybook/test";
import { SignInForm } from "../../registry/blocks/sign-in/sign-in-form";
import { show } from "../support/show";

const meta = {
  title: "Blocks/Sign in",
  component: SignInForm,
  args: { onSubmit: fn(show), forgotPasswordHref: "#forgot-password" },
  parameters: { sample: { email: "jo@example.com", password: "four words work", remember: true } },
} satisfies Meta<typeof SignInForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** A refusal is about the form as a whole, and what was typed stays. */
export const Refused: Story = {
  args: {
    onSubmit: fn<typeof show>(() => ({ formErrors: ["The email or password is not right"] })),
  },
  play: async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Email"), "jo@example.com");
    await userEvent.type(canvas.getByLabelText("Password"), "guess{Enter}");
    await expect(await canvas.findByText("The email or password is not right")).toBeVisible();
    await expect(canvas.getByLabelText("Password")).toHaveValue("guess");
  },
};
