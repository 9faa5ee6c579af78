import type { Meta, StoryObj } from "@storybook/react-vite";
import { fn } from "storybook/test";
import { InvoiceForm } from "../../registry/blocks/invoice/invoice-form";
import { show } from "../support/show";

const customers = [
  { value: "harbour", label: "Harbour Books" },
  { value: "mill", label: "Old Mill Bakery" },
  { value: "north", label: "North Street Cycles" },
];
const sample = {
  customerId: "mill",
  dueOn: new Date("2027-03-31"),
  lines: [
    { item: "Menu design", quantity: 6, price: 85 },
    { item: "Printing", quantity: 200, price: 0.45 },
  ],
};

const meta = {
  title: "Blocks/Invoice",
  component: InvoiceForm,
  args: { onSubmit: fn(show), customers },
  parameters: { sample },
} satisfies Meta<typeof InvoiceForm>;

export default meta;
type Story = StoryObj<typeof meta>;

export const Default: Story = {};

/** The amounts and the total follow what is typed. */
export const WithLines: Story = { args: { defaultValues: sample } };
