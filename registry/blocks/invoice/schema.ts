import * as z from "zod";

/** For a currency that has no cents, change the price's `multipleOf` and `amountOf` too. */
export const CURRENCY = "USD";

/** Words a blank only. The default messages say more exactly what is wrong with other text. */
const number = (missing: string) =>
  z.number({ error: ({ input }) => (input === undefined ? missing : undefined) });

const lineSchema = z.object({
  item: z.string("Describe the item").trim().min(1, "Describe the item").max(200),
  quantity: number("Enter a quantity").positive("Enter a quantity above 0").max(100_000),
  price: number("Enter a price")
    .min(0, "Enter a price of 0 or more")
    .max(1_000_000)
    .multipleOf(0.01, "Use at most two decimals for the price"),
});

export const invoiceSchema = z.object({
  customerId: z.string("Choose a customer"),
  dueOn: z.date("Enter the due date"),
  lines: z.array(lineSchema).min(1, "Add at least one line").max(100, "Keep to 100 lines"),
});

export type Invoice = z.output<typeof invoiceSchema>;
type Priced = Pick<Invoice["lines"][number], "quantity" | "price">;

/** A line's amount in cents. The total is not posted: the server works it out with this too. */
export function amountOf({ quantity, price }: Priced): number {
  // Binary fractions make 1.005 * 100 a little less than 100.5, which would round down.
  return Math.round(Number((quantity * Math.round(price * 100)).toPrecision(15)));
}

export function totalOf(lines: readonly Priced[]): number {
  return lines.reduce((sum, line) => sum + amountOf(line), 0);
}
