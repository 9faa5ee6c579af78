import { render, screen } from "@testing-library/react";
import { expect, onTestFinished, test, vi } from "vitest";
import { userEvent } from "vitest/browser";
import { FilterForm } from "../../registry/blocks/filter/filter-form";
import { readFilter } from "../../registry/blocks/filter/read-filter";
import { useUrlFilter } from "../../registry/blocks/filter/use-url-filter";
import {
  enter,
  errorOf,
  expectError,
  field,
  fill,
  load,
  press,
  requestOf,
  submitted,
} from "./harness";

const APPLY = "Apply filter";
const [FROM, TO] = ["Earliest (UTC)", "Latest (UTC)"];
const NEITHER = "Enter a minimum, a maximum or both";
const CROSSED = "Enter a minimum that is not above the maximum";
const TOTAL = "table=orders&column=orders.total";
const total = { table: "orders", column: "orders.total", type: "number" };

/** Loads the server's page for a query. */
async function visit(query) {
  const { filter, lastResult } = await readFilter(new URLSearchParams(query));
  return { filter, ...load(<FilterForm action="/rows" lastResult={lastResult} />) };
}
const apply = () => visit(new URL(requestOf(APPLY).url).search);

test("a number column needs a minimum, a maximum or both, in order", async () => {
  const onSubmit = vi.fn();
  render(<FilterForm onSubmit={onSubmit} />);
  await press(APPLY);
  await expectError("Column", "Choose a column");
  await fill({ Column: "orders.total" });
  await press(APPLY);
  await expectError("Minimum", NEITHER);
  await fill({ Maximum: "0" });
  await expectError("Minimum", "");
  await press(APPLY);
  await submitted(onSubmit).toEqual([{ ...total, max: 0 }]);

  await fill({ Minimum: "1" });
  await expectError("Minimum", CROSSED);
  await fill({ Maximum: "1" });
  await press(APPLY);
  await submitted(onSubmit).toEqual([
    { ...total, max: 0 },
    { ...total, min: 1, max: 1 },
  ]);
});

test("the column's type decides the controls, and the table the columns", async () => {
  const onSubmit = vi.fn();
  render(
    <FilterForm onSubmit={onSubmit} defaultValues={{ column: "orders.total", min: 9, max: 1 }} />,
  );
  await fill({ Column: "orders.placedAt" });
  await expect.poll(() => screen.queryByLabelText("Minimum")).toBeNull();
  await press(APPLY);
  await expectError(FROM, "Enter an earliest time, a latest time or both");
  await fill({ [FROM]: "2027-03-10T09:30", [TO]: "2027-03-10T09:29" });
  await expectError(FROM, "Enter an earliest time that is not after the latest");

  await fill({ Table: "products" });
  await expect.poll(() => field("Column").value).toBe("");
  await fill({ Column: "products.name", Contains: "mug" });
  await press(APPLY);
  await submitted(onSubmit).toEqual([
    { table: "products", column: "products.name", type: "text", contains: "mug" },
  ]);
  expect([...onSubmit.mock.calls[0][2].formData.keys()]).toEqual(["table", "column", "contains"]);
});

test("with scripts, the browser itself sends the GET", async () => {
  const { hydrate } = await visit(`${TOTAL}&min=5`);
  await hydrate();
  const frame = document.body.appendChild(
    Object.assign(document.createElement("iframe"), { name: "rows" }),
  );
  onTestFinished(() => frame.remove());
  // Into a frame and at a small file, so that the test's own page stays.
  Object.assign(field("Table").form!, { target: "rows", action: "/package.json" });
  await fill({ Maximum: "1,234.5" });
  await press(APPLY);
  await expect.poll(() => frame.contentWindow!.location.search).toContain("max=");
  const { filter } = await readFilter(new URLSearchParams(frame.contentWindow!.location.search));
  expect(filter).toEqual({ ...total, min: 5, max: 1234.5 });
});

test("without scripts, each reply brings the next controls", async () => {
  await visit("utm_source=mail");
  expect(errorOf("Column")).toBe("");
  enter({ Table: "products", Column: "orders.total" });
  await apply();
  expect(errorOf("Column")).toBe("Choose a column of this table");
  enter({ Column: "products.updatedAt" });
  await apply();
  enter({ [FROM]: "2027-03-10T09:30" });
  const { filter } = await apply();
  expect(filter).toEqual({
    table: "products",
    column: "products.updatedAt",
    type: "time",
    from: new Date("2027-03-10T09:30Z"),
  });
  expect(field(FROM).value).toBe("2027-03-10T09:30");
});

test.each([
  [`${TOTAL}&min=9&max=1`, "Minimum", "9", CROSSED],
  [`${TOTAL}&min=ten`, "Minimum", "ten", "Enter a number"],
  [`${TOTAL}&contains=mug`, "Minimum", "", NEITHER],
  ["table=orders&column=<b>gone", "Column", "<b>gone", "Choose a column"],
  ["table=gone&column=orders.total&min=1", "Table", "gone", "Choose a table"],
  ["table=products", "Column", "", "Choose a column"],
  [
    "table=orders&column=orders.placedAt&to=soon",
    TO,
    "",
    "Enter both a date and a time for the latest",
  ],
])("?%s gives no filter, and shows why", async (query, label, value, message) => {
  const { filter, hydrate } = await visit(query);
  expect(filter).toBeUndefined();
  expect([field(label).value, errorOf(label)]).toEqual([value, message]);
  await hydrate();
  expect([field(label).value, errorOf(label)]).toEqual([value, message]);
});

test("an error from the URL goes when the other end of the range is mended", async () => {
  await (await visit(`${TOTAL}&min=9&max=1`)).hydrate();
  await fill({ Maximum: "10" });
  await expectError("Minimum", "");
});

test("a time from the URL that its box cannot show does not block the filter for ever", async () => {
  const onSubmit = vi.fn();
  const query = "table=orders&column=orders.placedAt&from=2027-03-10T09:30&to=soon";
  const { lastResult } = await readFilter(new URLSearchParams(query));
  render(<FilterForm lastResult={lastResult} onSubmit={onSubmit} />);
  await userEvent.type(field(TO), "{Backspace}");
  await press(APPLY);
  await submitted(onSubmit).toEqual([
    {
      table: "orders",
      column: "orders.placedAt",
      type: "time",
      from: new Date("2027-03-10T09:30Z"),
    },
  ]);
});

test("with no server, it follows the address bar, also back to an invalid URL and to none", async () => {
  function Page() {
    const { filter, lastResult, push } = useUrlFilter();
    return (
      <>
        <FilterForm lastResult={lastResult} onSubmit={(_, __, { formData }) => push(formData)} />
        <output aria-label="Applied">{JSON.stringify(filter ?? null)}</output>
      </>
    );
  }
  const applied = () => JSON.parse(screen.getByLabelText("Applied").textContent);
  const start = location.href;
  onTestFinished(() => history.replaceState(null, "", start));
  history.pushState(null, "", `?${TOTAL}&min=9&max=1`);
  render(<Page />);
  await expectError("Minimum", CROSSED);

  await fill({ Maximum: "20" });
  await press(APPLY);
  await expect.poll(applied).toEqual({ ...total, min: 9, max: 20 });
  expect(location.search).toBe(`?${TOTAL}&min=9&max=20`);

  history.back();
  await expect.poll(applied).toBeNull();
  await expect.poll(() => field("Maximum").value).toBe("1");
  await expectError("Minimum", CROSSED);
  history.back();
  await expect.poll(() => field("Column").value).toBe("");
});
