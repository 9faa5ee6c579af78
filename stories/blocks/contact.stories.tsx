import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { ContactForm } from "../../registry/blocks/contact/contact-form";
import { show } from "../support/show";

const meta = {
  title: "Blocks/Contact",
  component: ContactForm,
  args: { onSubmit: fn(show) },
  parameters: {
    sample: {
      name: "Jo Example",
      email: "jo@example.com",
      topic: "billing",
      message: "Could you send last month’s invoice again?",
    },
  },
} satisfies Meta<typeof ContactForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** Once the message has gone, a confirmation takes the place of the fields. */
export const Sent: Story = {
  args: { onSubmit: fn<typeof show>(() => ({ reset: true })) },
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText("Name"), "Jo");
    await userEvent.type(canvas.getByLabelText("Email"), "jo@example.com");
    await userEvent.selectOptions(canvas.getByLabelText("Topic"), "Billing");
    await userEvent.click(canvas.getByRole("button", { name: "Send message" }));
    await waitFor(() =>
      expect(canvas.getByLabelText("Message")).toHaveAccessibleDescription(/Write your message/),
    );
    await userEvent.type(canvas.getByLabelText("Message"), "Hello");
    await userEvent.click(canvas.getByRole("button", { name: "Send message" }));
    await waitFor(() =>
      expect(args.onSubmit).toHaveBeenCalledWith(
        expect.objectContaining({ topic: "billing", message: "Hello" }),
        expect.anything(),
        expect.anything(),
      ),
    );
    await waitFor(() => expect(canvas.getByLabelText("Message")).toHaveValue(""));
  },
};
