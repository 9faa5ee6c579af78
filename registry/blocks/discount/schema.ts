import { whenValid } from "formstead/server";
import * as z from "zod";

/** For a currency that has no cents, change the amount's `multipleOf` too. */
export const CURRENCY = "USD";

/** Words a blank only. The default messages say more exactly what is wrong with other text. */
const number = (missing: string) =>
  z.number({ error: ({ input }) => (input === undefined ? missing : undefined) });

const common = z.object({
  code: z
    .string("Enter a discount code")
    .trim()
    .toUpperCase()
    .regex(/^[A-Z\d-]{3,20}$/, "Use 3 to 20 letters, digits and dashes for the code"),
  // Days, each held as midnight UTC.
  startsOn: z.date("Enter the start date"),
  endsOn: z.date("Enter a whole end date, or none").optional(),
});

export const discountSchema = z
  .discriminatedUnion(
    "kind",
    [
      common.extend({
        kind: z.literal("percentage"),
        percentage: number("Enter the percentage off")
          .positive("Enter a percentage above 0")
          .max(100, "Enter a percentage of 100 or less"),
      }),
      common.extend({
        kind: z.literal("fixed"),
        amount: number("Enter the amount off")
          .positive("Enter an amount above 0")
          .multipleOf(0.01, "Use at most two decimals for the amount"),
      }),
    ],
    "Choose a type of discount",
  )
  .refine(({ startsOn, endsOn }) => !endsOn || endsOn > startsOn, {
    path: ["endsOn"],
    error: "Choose an end date after the start date",
    when: whenValid("kind", "startsOn", "endsOn"),
  });

export type Discount = z.output<typeof discountSchema>;
