import { whenValid } from "formstead/server";
import * as z from "zod";
import { countries } from "./countries";

const line = (missing: string) =>
  z.string().trim().min(1, missing).max(100, "Use at most 100 characters");
const optionalLine = z.string().trim().max(100, "Use at most 100 characters").optional();
const countryOf = (code: string) => countries.find((country) => country.code === code);
/** The country of the address that a refinement refused. */
const countryIn = ({ input }: { input?: unknown }) =>
  countryOf((input as { country: string }).country);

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
    .refine(({ country, region }) => !!region || !countryOf(country)?.region, {
      path: ["region"],
      error: (issue) => `Enter the ${kind} ${countryIn(issue)?.region}`,
      when: whenValid("country", "region"),
    })
    .refine(({ country, postalCode }) => countryOf(country)?.postalCode.test(postalCode) ?? true, {
      path: ["postalCode"],
      error: (issue) => `Enter a ${kind} postal code like ${countryIn(issue)?.postalCodeExample}`,
      when: whenValid("country", "postalCode"),
    });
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
