import { whenValid } from "formstead/server";
import * as z from "zod";

/** For a currency that has no cents, change the price's `multipleOf` too. */
export const CURRENCY = "USD";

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
    .max(20, "Keep to 20 variants")
    .superRefine(
      (variants, context) => {
        variants.forEach(({ sku }, index) => {
          if (variants.findIndex((other) => other.sku === sku) === index) return;
          context.addIssue({
            code: "custom",
            path: [index, "sku"],
            message: "Give each variant its own SKU",
          });
        });
      },
      { when: whenValid("*.sku") },
    ),
});

export type Product = z.output<typeof productSchema>;
