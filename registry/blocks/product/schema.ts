import { whenValid } from "formstead/server";
import * as z from "zod";

/** For a currency that has no cents, change the price's `multipleOf` too. */
export const CURRENCY = "USD";

const MAX_VARIANTS = 20;

const variantSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, "Name the variant")
    .max(50, "Use at most 50 characters for the variant's name"),
  sku: z
    .string("Enter a SKU")
    .trim()
    .toUpperCase()
    .regex(/^[A-Z\d-]{1,30}$/, "Use up to 30 letters, digits and dashes for the SKU"),
  stock: z.int("Enter the stock as a whole number").min(0, "Enter a stock of 0 or more"),
});

/** Refuses a SKU that an earlier row has. A refinement has one path, so each row has its own. */
function hasOwnSku(row: number) {
  return z.refine<z.output<typeof variantSchema>[]>(
    (variants) => {
      const sku = variants[row]?.sku;
      // Another row may be invalid, or missing from the post.
      return !sku || variants.findIndex((other) => other?.sku === sku) === row;
    },
    { path: [row, "sku"], error: "Give each variant its own SKU", when: whenValid(`${row}.sku`) },
  );
}

export const productSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, "Name the product")
    .max(100, "Use at most 100 characters for the product's name"),
  description: z.string().max(500, "Shorten the description to 500 characters").optional(),
  price: z
    // Only for a blank. The default messages say more exactly what is wrong with other text.
    .number({ error: ({ input }) => (input === undefined ? "Enter a price" : undefined) })
    .min(0, "Enter a price of 0 or more")
    .max(1_000_000, "Enter a price of at most one million")
    .multipleOf(0.01, "Use at most two decimals for the price"),
  tags: z
    .array(z.string().max(30, "Use at most 30 characters for a tag"))
    .max(10, "Keep to 10 tags"),
  status: z.enum(["draft", "active", "archived"], "Choose a status").default("draft"),
  variants: z
    .array(variantSchema)
    .min(1, "Add at least one variant")
    .max(MAX_VARIANTS, `Keep to ${MAX_VARIANTS} variants`)
    .check(...Array.from({ length: MAX_VARIANTS }, (_, row) => hasOwnSku(row))),
});

export type Product = z.output<typeof productSchema>;
