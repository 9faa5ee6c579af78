import { whenValid } from "formstead/server";
import * as z from "zod";
import { countries } from "./countries";

const line = (missing: string) =>
  z.string().trim().min(1, missing).max(100, "Use at most 100 characters");
const optionalLine = z.string().trim().max(100, "Use at most 100 characters").optional();
const countryOf = (code: string) => countries.find((country) => country.code === code);

/** The messages say which address they mean, since the summary lists them side by side. */
function addressSchema(kind: "shipping" | "billing") {
  return z
    .object({
      name: line(`Enter the name for ${kind}`),
      country: z.enum(
        countries.map(({ code }) => code),
        `Choose the ${kind} country`,
      ),
      line1: line(`Enter the ${kind} street address`),
      line2: optionalLine,
      city: line(`Enter the ${kind} town or city`),
      region: optionalLine,
      // NFKC turns the full-width digits of East Asian keyboards into 0 to 9.
      postalCode: z.string(`Enter the ${kind} postal code`).trim().normalize("NFKC").toUpperCase(),
    })
    .superRefine(
      ({ country, region }, context) => {
        const needed = countryOf(country)?.region;
        if (!needed || region) return;
        context.addIssue({
          code: "custom",
          path: ["region"],
          message: `Enter the ${kind} ${needed}`,
        });
      },
      { when: whenValid("country", "region") },
    )
    .superRefine(
      ({ country, postalCode }, context) => {
        const rules = countryOf(country);
        if (!rules || rules.postalCode.test(postalCode)) return;
        const message = `Enter a ${kind} postal code like ${rules.postalCodeExample}`;
        context.addIssue({ code: "custom", path: ["postalCode"], message });
      },
      { when: whenValid("country", "postalCode") },
    );
}

const order = z.object({
  email: z.email("Enter your email address, like name@example.com"),
  shipping: addressSchema("shipping"),
});

/** Its output always has a `billing` address: the shipping one, if the box is ticked. */
export const checkoutSchema = z
  .discriminatedUnion("billingIsShipping", [
    order.extend({ billingIsShipping: z.literal(true) }),
    order.extend({ billingIsShipping: z.literal(false), billing: addressSchema("billing") }),
  ])
  .transform((values) => ({
    ...values,
    billing: values.billingIsShipping ? values.shipping : values.billing,
  }));

export type Checkout = z.output<typeof checkoutSchema>;
