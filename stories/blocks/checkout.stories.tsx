import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn } from "storybook/test";
import { CheckoutForm } from "../../registry/blocks/checkout/checkout-form";
import { show } from "../support/show";

const order = {
  email: "jo@example.com",
  shipping: {
    name: "Jo Example",
    country: "US",
    line1: "1 Main Street",
    city: "Salem",
    region: "MA",
    postalCode: "01970",
  },
};

const meta = {
  title: "Blocks/Checkout",
  component: CheckoutForm,
  args: { onSubmit: fn(show) },
  parameters: { sample: order },
} satisfies Meta<typeof CheckoutForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** Unticking the box asks for a second address, and each message says which one it means. */
export const OtherBillingAddress: Story = {
  args: { defaultValues: order },
  play: async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByLabelText("Use this address for billing"));
    await userEvent.click(canvas.getByRole("button", { name: "Continue to payment" }));
    await expect(
      await canvas.findByRole("link", { name: "Choose the billing country" }),
    ).toBeVisible();
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};
