import { render } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { CheckoutForm } from "../../registry/blocks/checkout/checkout-form";
import { checkoutSchema as schema } from "../../registry/blocks/checkout/schema";
import {
  enter,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
  summary,
} from "./harness";

const SAME = "Use this address for billing";
const CONTINUE = "Continue to payment";
const email = "jo@example.com";
const home = {
  name: "Jo",
  country: "US",
  line1: "1 Main St",
  city: "Salem",
  region: "MA",
  postalCode: "01970",
};
const office = {
  name: "Accounts",
  country: "GB",
  line1: "2 High St",
  city: "Leeds",
  postalCode: "LS1 4AP",
};
const typed = ({ name, country, line1, city, region = "", postalCode }) => ({
  "Full name": name,
  Country: country,
  "Street address": line1,
  "Town or city": city,
  "State or region": region,
  "Postal code": postalCode.toLowerCase(),
});

test("the country decides the rules, and billing is a copy of shipping", async () => {
  const onSubmit = vi.fn();
  render(<CheckoutForm onSubmit={onSubmit} defaultValues={{ email }} />);
  await fill({ Country: "US", "Postal code": "LS1 4AP" });
  await press(CONTINUE);
  await expect
    .poll(summary)
    .toEqual([
      "Enter the name for shipping",
      "Enter the shipping street address",
      "Enter the shipping town or city",
      "Enter the shipping state",
      "Enter a shipping postal code like 94103",
    ]);
  await fill({ Country: "GB" });
  await expectError("Postal code", "");
  await expectError("State or region", "");

  await fill(typed(home));
  await press(CONTINUE);
  await submitted(onSubmit).toEqual([
    { email, billingIsShipping: true, shipping: home, billing: home },
  ]);
});

test("a billing address counts only while it is shown, and keeps its text", async () => {
  const onSubmit = vi.fn();
  render(<CheckoutForm onSubmit={onSubmit} defaultValues={{ email, shipping: home }} />);
  await userEvent.click(field(SAME));
  await fill({ ...typed(office), "Town or city": "" }, "Billing address");
  expect(field("Postal code", "Billing address").autocomplete).toBe("billing postal-code");
  await press(CONTINUE);
  await expect.poll(summary).toEqual(["Enter the billing town or city"]);
  await userEvent.click(field(SAME));
  await press(CONTINUE);
  await submitted(onSubmit).toMatchObject([{ billing: home }]);

  await userEvent.click(field(SAME));
  await fill({ "Town or city": office.city }, "Billing address");
  await press(CONTINUE);
  await submitted(onSubmit).toMatchObject([{ billing: home }, { shipping: home, billing: office }]);
});

test("without scripts, the reply to an unticked box asks for the billing address", async () => {
  const post = () => parseForm(requestOf(CONTINUE), { schema });
  load(<CheckoutForm action="/checkout" />);
  enter({ Email: email, ...typed(home) });
  expect((await post()).value).toEqual({
    email,
    billingIsShipping: true,
    shipping: home,
    billing: home,
  });

  field(SAME).checked = false;
  load(<CheckoutForm action="/checkout" lastResult={(await post()).reply()} />);
  expect(summary()).toContain("Choose the billing country");
  enter(typed(office), "Billing address");
  expect((await post()).value).toEqual({
    email,
    billingIsShipping: false,
    shipping: home,
    billing: office,
  });
});
