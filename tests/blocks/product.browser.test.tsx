import { render, screen } from "@testing-library/react";
import { parseForm } from "formstead/server";
import { expect, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { FormsteadProvider } from "formstead";
import { ProductForm } from "../../registry/blocks/product/product-form";
import { productSchema as schema } from "../../registry/blocks/product/schema";
import {
  button,
  enter,
  errorOf,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
  summary,
} from "./harness";

const PRICE = "Price in USD";
const REPEATED = "Give each variant its own SKU";
const mug = {
  name: "Mug",
  price: 1234.57,
  tags: ["kitchen", "gift"],
  status: "active",
  variants: [
    { name: "Small", sku: "MUG-S", stock: 0 },
    { name: "Large", sku: "MUG-L", stock: 12 },
  ],
};

test("wants whole cents, a variant, and a SKU for each", async () => {
  const onSubmit = vi.fn();
  render(<ProductForm onSubmit={onSubmit} />);
  expect(button("Remove variant 1")).toHaveAttribute("aria-disabled", "true");
  await press("Save product");
  await expect
    .poll(summary)
    .toEqual([
      "Name the product",
      "Enter a price",
      "Name the variant",
      "Enter a SKU",
      "Enter the stock as a whole number",
    ]);
  await fill({ [PRICE]: "9.999" });
  await expectError(PRICE, "Use at most two decimals for the price");

  await fill({ "Product name": "Mug", [PRICE]: "$1,234.57" });
  await userEvent.type(field("Tags (optional)"), "kitchen,gift{Enter}");
  await userEvent.click(screen.getByRole("radio", { name: "Active" }));
  await press("Add variant");
  await fill({ Name: "Small", SKU: "MUG-S", "In stock": "0" }, "Variant 1");
  await fill({ SKU: "mug-s" }, "Variant 2");
  await press("Save product");
  await expectError("SKU", REPEATED, "Variant 2");

  await fill({ Name: "Large", SKU: "mug-l", "In stock": "12" }, "Variant 2");
  await press("Save product");
  await submitted(onSubmit).toEqual([mug]);
});

test("adds a variant and reads a German price without scripts", async () => {
  const show = (lastResult?) =>
    load(
      <FormsteadProvider locale="de-DE">
        <ProductForm action="/products" lastResult={lastResult} />
      </FormsteadProvider>,
    );
  const post = (name) => parseForm(requestOf(name), { schema });
  show();
  enter({ "Product name": "Mug", [PRICE]: "1.234,57", "Tags (optional)": "kitchen, gift" });
  enter({ Name: "Small", SKU: "MUG-S", "In stock": "0" });
  field("Active").checked = true;
  show((await post("Add variant")).reply());
  enter({ Name: "Large", SKU: "mug-s", "In stock": "12" }, "Variant 2");
  show((await post("Save product")).reply());
  expect(errorOf("SKU", "Variant 2")).toBe(REPEATED);

  enter({ SKU: "mug-l" }, "Variant 2");
  expect((await post("Save product")).value).toEqual(mug);
});
