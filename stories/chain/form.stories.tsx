import type { Meta, StoryObj } from "@storybook/react-vite";
import { Form, type FormProps } from "formstead";
import { expect, fn, waitFor } from "storybook/test";
import { ProfileForm } from "../forms/profile-form";
import source from "../forms/profile-form?raw";
import { expectFieldStates } from "../support/field-states";
import { ChainStates } from "./chain-states";

const onSave = fn().mockName("onSave");

/**
 * Provides a form to the parts beneath it: `<Form {...form}>`. It renders no element. The chain
 * needs only React Hook Form's `useForm`, and replaces shadcn/ui's `form.tsx`.
 */
const meta: Meta<FormProps> = {
  title: "Chain/Form",
  component: Form,
  render: () => <ProfileForm onSave={onSave} />,
};

export default meta;
type Story = StoryObj<FormProps>;

export const Default: Story = { parameters: { docs: { source: { code: source } } } };

export const States: Story = { render: () => <ChainStates />, play: expectFieldStates };

export const Dark: Story = { ...States, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };

/** A failed submit focuses the first error. Errors clear as they are fixed. */
export const FixedAndSaved: Story = {
  tags: ["!autodocs"],
  play: async ({ canvas, userEvent }) => {
    const save = canvas.getByRole("button", { name: "Save profile" });
    const handle = canvas.getByRole("textbox", { name: "Handle" });
    await userEvent.click(save);
    await waitFor(() => expect(handle).toHaveFocus());
    await expect(handle).toHaveAccessibleDescription(/Use at least 2 characters/);
    await expect(canvas.getByRole("checkbox")).toHaveAccessibleDescription(/Accept the guidelines/);
    await expect(onSave).not.toHaveBeenCalled();

    await userEvent.type(handle, "owl");
    await waitFor(() => expect(handle).toHaveAccessibleDescription("Shown on your profile."));
    await userEvent.click(canvas.getByRole("checkbox"));
    await userEvent.click(save);
    await waitFor(() =>
      expect(onSave).toHaveBeenCalledWith({ handle: "owl", bio: "", agreed: true }),
    );
  },
};
