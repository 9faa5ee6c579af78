import { render } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { DiscountForm } from "../../registry/blocks/discount/discount-form";
import { discountSchema as schema } from "../../registry/blocks/discount/schema";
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

const END = "End date (optional)";
const AMOUNT = "Amount off in USD";
const TOO_MUCH = "Enter a percentage of 100 or less";
const TOO_SOON = "Choose an end date after the start date";
const startsOn = new Date("2027-03-10");

test("a percentage stops at 100, and the end follows the start", async () => {
  const onSubmit = vi.fn();
  render(<DiscountForm onSubmit={onSubmit} />);
  await fill({ "Percentage off": "100.5", "Start date": "2027-03-11", [END]: "2027-03-11" });
  await press("Save discount");
  await expect.poll(summary).toEqual(["Enter a discount code", TOO_MUCH, TOO_SOON]);
  await fill({ "Start date": "2027-03-10" });
  await expectError(END, "");

  await fill({ "Discount code": "spring-20", "Percentage off": "100" });
  await press("Save discount");
  await submitted(onSubmit).toEqual([
    {
      code: "SPRING-20",
      kind: "percentage",
      percentage: 100,
      startsOn,
      endsOn: new Date("2027-03-11"),
    },
  ]);
});

test("a fixed amount may pass 100, whatever the percentage was", async () => {
  const onSubmit = vi.fn();
  render(<DiscountForm onSubmit={onSubmit} defaultValues={{ code: "BIG", startsOn }} />);
  await fill({ "Percentage off": "150" });
  await userEvent.click(field("Fixed amount"));
  await press("Save discount");
  await expect.poll(summary).toEqual(["Enter the amount off"]);
  await fill({ [AMOUNT]: "150" });
  await press("Save discount");
  await submitted(onSubmit).toEqual([{ code: "BIG", kind: "fixed", amount: 150, startsOn }]);
});

test("has the same rules without scripts, and changes type through a reply", async () => {
  const post = () => parseForm(requestOf("Save discount"), { schema });
  load(<DiscountForm action="/discounts" />);
  enter({
    "Discount code": "big",
    "Percentage off": "150",
    "Start date": "2027-03-10",
    [END]: "2027-03-09",
  });
  load(<DiscountForm action="/discounts" lastResult={(await post()).reply()} />);
  expect(summary()).toEqual([TOO_MUCH, TOO_SOON]);

  field("Fixed amount").checked = true;
  enter({ [END]: "" });
  load(<DiscountForm action="/discounts" lastResult={(await post()).reply()} />);
  enter({ [AMOUNT]: "$150.50" });
  expect((await post()).value).toEqual({ code: "BIG", kind: "fixed", amount: 150.5, startsOn });
});
