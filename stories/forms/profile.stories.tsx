import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { ProfileForm } from "./profile-form";
import source from "./profile-form?raw";

const meta = {
  title: "Forms/Profile",
  component: ProfileForm,
  args: { onSave: fn() },
  parameters: { docs: { source: { code: source, language: "tsx" } } },
} satisfies Meta<typeof ProfileForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Empty: Story = {};

/** A failed submit shows each error and focuses the first invalid control. */
export const Invalid: Story = {
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "Save profile" }));
    const handle = canvas.getByRole("textbox", { name: "Handle" });
    await waitFor(() => expect(handle).toHaveFocus());
    await expect(handle).toHaveAccessibleDescription(/Use at least 2 characters/);
    await expect(canvas.getByRole("checkbox")).toHaveAccessibleDescription(/Accept the guidelines/);
    await expect(args.onSave).not.toHaveBeenCalled();
  },
};

export const InvalidInTheDark: Story = {
  ...Invalid,
  tags: ["!autodocs"],
  globals: { theme: "dark" },
};

/** Errors clear as they are fixed, and the next submit goes through. */
export const FixedAndSaved: Story = {
  play: async (context) => {
    const { args, canvas, userEvent } = context;
    await Invalid.play?.(context);

    const handle = canvas.getByRole("textbox", { name: "Handle" });
    await userEvent.type(handle, "nightowl");
    await waitFor(() => expect(handle).toHaveAccessibleDescription("Shown on your profile."));
    await userEvent.type(canvas.getByRole("textbox", { name: "Bio" }), "Keeps bees.");
    await userEvent.click(canvas.getByRole("checkbox", { name: "I accept the guidelines" }));
    await userEvent.click(canvas.getByRole("button", { name: "Save profile" }));

    const saved = { handle: "nightowl", bio: "Keeps bees.", agreed: true };
    await waitFor(() => expect(args.onSave).toHaveBeenCalledWith(saved));
  },
};
