import fc from "fast-check";
import { parseForm } from "formstead/server";
import { expect, test } from "vitest";
import { checkoutSchema } from "../../registry/blocks/checkout/schema";
import { discountSchema } from "../../registry/blocks/discount/schema";
import { readFilter } from "../../registry/blocks/filter/read-filter";
import { filterSchema } from "../../registry/blocks/filter/schema";
import { tables } from "../../registry/blocks/filter/tables";
import { noteSchema } from "../../registry/blocks/note-editor/schema";
import { productSchema } from "../../registry/blocks/product/schema";
import { signUpSchema } from "../../registry/blocks/sign-up/schema";

const runs = { seed: 6, numRuns: 200 };

// These have rules that run while other fields are wrong, so they meet values of any shape.
test.each([
  [
    "sign-up",
    signUpSchema,
    "username=joe&email=a@b.co&password=123456789012&confirmPassword=123456789012&terms=on",
  ],
  ["note-editor", noteSchema, "title=a&content=b&images.0.id=1&images.0.alt=c"],
  [
    "product",
    productSchema,
    "name=a&price=1&variants.0.name=a&variants.0.sku=A&variants.0.stock=1&variants.1.name=b&variants.1.sku=B&variants.1.stock=1",
  ],
  [
    "checkout",
    checkoutSchema,
    "email=a@b.co&billingIsShipping=on&shipping.name=a&shipping.country=DE&shipping.line1=b&shipping.city=c&shipping.postalCode=１０１１５",
  ],
  [
    "discount",
    discountSchema,
    "code=ABC&kind=fixed&amount=1&startsOn=2027-03-10&endsOn=2027-03-11",
  ],
  ["filter", filterSchema, "table=orders&column=orders.total&min=1&max=2"],
])("%s accepts a mangled post or says what is wrong", async (_, schema, valid) => {
  expect((await parseForm(new URLSearchParams(valid), { schema })).status).toBe("success");
  const edit = fc.tuple(
    fc.constantFrom(...new URLSearchParams(valid).keys()),
    fc.constantFrom(
      (name) => name,
      (name) => `${name}.x`,
      (name) => name.replace(/\.\w+$/, ""),
      (name) => name.replace(".1.", ".3."),
      () => "other",
    ),
    fc.oneof(fc.constantFrom("", " ", "0", "-1", "1.5", "off"), fc.string({ unit: "grapheme" })),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 4 }), async (edits) => {
      const query = new URLSearchParams(valid);
      for (const [name, rename, text] of edits) {
        query.delete(name);
        query.append(rename(name), text);
      }
      const { status, fieldErrors, formErrors } = (await parseForm(query, { schema })).reply();
      expect([...formErrors, ...Object.keys(fieldErrors)].length > 0).toBe(status === "error");
    }),
    runs,
  );
});

test("a URL gives a filter exactly when its column is the table's and its condition holds", async () => {
  const bound = fc.option(fc.integer({ min: -2, max: 2 }), { nil: undefined });
  const columns = tables.flatMap((table) => table.columns);
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...tables),
      fc.constantFrom(...columns),
      bound,
      bound,
      fc.constantFrom("", "mug"),
      async (table, column, min, max, contains) => {
        const time = (day) => (day === undefined ? "" : `2027-03-${15 + day}T09:30`);
        const query = new URLSearchParams({
          table: table.value,
          column: column.value,
          contains,
          min: `${min ?? ""}`,
          max: `${max ?? ""}`,
          from: time(min),
          to: time(max),
        });
        const isRange = min === undefined ? max !== undefined : max === undefined || min <= max;
        const isValid =
          table.columns.includes(column) && (column.type === "text" ? contains : isRange);
        expect((await readFilter(query)).filter?.type).toBe(isValid ? column.type : undefined);
      },
    ),
    runs,
  );
});
