import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { VerifyCodeForm } from "../../registry/blocks/verify-code/verify-code-form";
import { show } from "../support/show";

const meta = {
  title: "Blocks/Verify code",
  component: VerifyCodeForm,
  args: { onSubmit: fn(show), sentTo: "jo@example.com", resend: { onSubmit: fn() } },
  parameters: { sample: { code: "012345" } },
} satisfies Meta<typeof VerifyCodeForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** The last digit sends the code, with no press of the button. */
export const Verified: Story = {
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Code"), "012345");
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(
        expect.objectContaining({ code: "012345" }),
        expect.anything(),
        expect.anything(),
      ),
    );
    await expect(await canvas.findByRole("button", { name: "Verified" })).toBeVisible();
  },
};
