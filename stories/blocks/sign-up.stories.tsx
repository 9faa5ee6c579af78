import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { SignUpForm } from "../../registry/blocks/sign-up/sign-up-form";
import { show } from "../support/show";

/** Stands in for a server on which "admin" is taken. */
const isUsernameTaken = (username: string) =>
  new Promise<boolean>((resolve) => setTimeout(resolve, 400, username === "admin"));

const meta = {
  title: "Blocks/Sign up",
  component: SignUpForm,
  args: { onSubmit: fn(show), isUsernameTaken, termsHref: "#terms" },
  parameters: {
    sample: {
      username: "jo_example",
      email: "jo@example.com",
      password: "four words work",
      confirmPassword: "four words work",
      terms: true,
    },
  },
} satisfies Meta<typeof SignUpForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** The name is checked as it is typed, and the mismatch shows while other fields are blank. */
export const Invalid: Story = {
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Username"), "admin");
    await userEvent.type(canvas.getByLabelText("Password"), "four words work");
    await userEvent.type(canvas.getByLabelText("Confirm password"), "four{Enter}");
    await waitFor(
      () => expect(canvas.getByLabelText("Username")).toHaveAccessibleDescription(/is taken/),
      { timeout: 5000 },
    );
    await waitFor(() =>
      expect(canvas.getByLabelText("Confirm password")).toHaveAccessibleDescription(
        /same password/,
      ),
    );
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Dark: Story = { ...Invalid, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
