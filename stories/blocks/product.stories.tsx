import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, fn, waitFor } from "storybook/test";
import { ProductForm } from "../../registry/blocks/product/product-form";
import { show } from "../support/show";

const mug = {
  name: "Stoneware mug",
  price: 18.5,
  description: "Thrown by hand, and safe in a dishwasher.",
  tags: ["kitchen", "gift"],
  status: "active",
  variants: [
    { name: "Small", sku: "MUG-S", stock: 24 },
    { name: "Large", sku: "MUG-L", stock: 0 },
  ],
};

const meta = {
  title: "Blocks/Product",
  component: ProductForm,
  args: { onSubmit: fn(show) },
  parameters: { sample: mug },
} satisfies Meta<typeof ProductForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

export const Editing: Story = {
  args: { defaultValues: mug },
};

/** Two variants cannot share a SKU, in whichever case it is typed. */
export const RepeatedSku: Story = {
  name: "Repeated SKU",
  args: Editing.args,
  play: async ({ args, canvas, userEvent }) => {
    const sku = canvas.getAllByLabelText("SKU")[1]!;
    await userEvent.clear(sku);
    await userEvent.type(sku, "mug-s{Enter}");
    await waitFor(() => expect(sku).toHaveAccessibleDescription(/its own SKU/));
    await expect(args.onSubmit).not.toHaveBeenCalled();
  },
};

export const Dark: Story = { ...Editing, tags: ["!autodocs", "!dev"], globals: { theme: "dark" } };
