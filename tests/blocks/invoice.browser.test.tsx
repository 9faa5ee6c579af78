import { render, screen } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { parseForm } from "formstead/server";
import { InvoiceForm } from "../../registry/blocks/invoice/invoice-form";
import { amountOf, invoiceSchema } from "../../registry/blocks/invoice/schema";
import { expectNoAxeViolations } from "../support/axe";
import { enter, fill, load, press, requestOf, submitted } from "./harness";

const customers = [{ value: "c1", label: "Acme" }];
const total = () => expect.poll(() => screen.getByText("Total").parentElement!.textContent);
const design = { item: "Design", quantity: 3, price: 19.99 };
const invoice = { customerId: "c1", dueOn: new Date("2027-03-01"), lines: [design] };

test("the total follows the lines, and is a dash while one cannot be read", async () => {
  const onSubmit = vi.fn();
  const { container } = render(<InvoiceForm customers={customers} onSubmit={onSubmit} />);
  await total().toBe("Total —");
  await fill({ "Line 1 item": "Design", "Line 1 quantity": "3", "Line 1 price": "19.99" });
  await total().toBe("Total $59.97");
  await press("Add line");
  await fill({ "Line 2 item": "Hosting", "Line 2 price": "12x" });
  await total().toBe("Total —");
  await fill({ "Line 2 price": "1,200" });
  await total().toBe("Total $1,259.97");
  await expectNoAxeViolations(container);
  await press("Remove line 2");
  await total().toBe("Total $59.97");

  await userEvent.type(screen.getByRole("combobox", { name: "Customer" }), "Ac");
  await userEvent.click(await screen.findByRole("option", { name: "Acme" }));
  await fill({ "Due date": "2027-03-01" });
  await press("Save invoice");
  await submitted(onSubmit).toEqual([invoice]);
});

test("half a cent rounds up", () => {
  expect(amountOf({ quantity: 1.005, price: 1 })).toBe(101);
});

test("works without scripts", async () => {
  load(<InvoiceForm customers={customers} defaultValues={invoice} action="/invoice" />);
  await total().toBe("Total $59.97");
  enter({ "Line 1 quantity": "4" });
  const submission = await parseForm(requestOf("Save invoice"), { schema: invoiceSchema });
  expect(submission).toMatchObject({ value: { ...invoice, lines: [{ ...design, quantity: 4 }] } });
});
