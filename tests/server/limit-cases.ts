// Run by limits.test.ts in a process with a small heap. Prints what became of each submission.
import { z } from "zod";
import { parseForm } from "../../src/server";

const range = (count: number, entry: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => entry(index)).join("&");
const query = (text: string) => new URLSearchParams(text);
const body = (text: string, type = "application/x-www-form-urlencoded") =>
  new Request("http://localhost/", {
    method: "POST",
    body: text,
    headers: { "content-type": type },
  });

const MAX_BODY = 32 * 2 ** 20;
const PART = '--b\r\nContent-Disposition: form-data; name="x"\r\n\r\n\r\n';
const list = z.array(z.string().optional());
const fields = (count: number) =>
  z.object(Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, z.string()])));
const tree: z.ZodType = z.lazy(() => z.object({ a: tree.optional(), leaf: z.string().optional() }));
const ambiguous: z.ZodType = z.lazy(() =>
  z.union([z.object({ a: ambiguous, x: z.string() }), z.object({ a: ambiguous, y: z.string() })]),
);
const schema = z.object({
  text: z.string().optional(),
  short: z.string().max(500).optional(),
  formats: z.union([z.email(), z.url(), z.e164(), z.iso.datetime(), z.enum(["a"])]).optional(),
  rows: list,
  lists: z.record(z.string(), list),
  keys: z.record(z.string(), z.string()),
  wide: z.array(z.array(fields(10))),
  strict: z.array(z.array(z.array(z.string().min(2).regex(/a/).includes("b").startsWith("c")))),
  a: tree.optional(),
  ambiguous: ambiguous.optional(),
});
const tenLists = range(10, (index) => `lists.k${index}.9999=x`);

const cases = {
  "50,000 entries": () => query(range(50_000, (index) => `keys.k${index}=x`)),
  "50,001 entries": () => query(range(50_001, (index) => `keys.k${index}=x`)),
  "depth 32": () => query(`${"a.".repeat(31)}leaf=x`),
  "depth 33": () => query(`${"a.".repeat(32)}leaf=x`),
  "depth 1,000,000": () => query(`${"a.".repeat(1_000_000)}leaf=x`),
  "10,000 items by index": () => query("rows[9999]=x"),
  "10,001 items by index": () => query("rows[10000]=x"),
  "10,000 items by repeating": () => query(range(10_000, () => "rows=x")),
  "10,001 items by repeating": () => query(range(10_001, () => "rows[]=x")),
  "rows[2000000]": () => query("rows[2000000]=x"),
  "an index of 400 digits": () => query(`rows[${"9".repeat(400)}]=x`),
  "a stated length of 2,000,000": () => query("__rows.rows=2000000"),
  "100,000 slots": () => query(tenLists),
  "100,001 slots": () => query(`${tenLists}&rows.0=x`),
  "100,000 missing values": () => query("wide.0.9999.f0="),
  "100,010 missing values": () => query("wide.0.9999.f0=&wide.1.0.f0="),
  "160,000 broken rules in one row": () => query(range(40_000, (i) => `strict.0.${i % 4}[]=x`)),
  "a union that doubles its work 30 times": () => query(`ambiguous.${"a.".repeat(30)}x=1`),
  "a body of 32 MiB": () => body(`text=${"+".repeat(MAX_BODY - 5)}`),
  "a body of 32 MiB and a byte": () => body(`text=${"+".repeat(MAX_BODY - 4)}`),
  "a body of 16 million entries": () => body("x&".repeat(MAX_BODY / 2)),
  "16 MiB of short lines": () => body(`short=${"ab\r\n".repeat(2 ** 22)}`),
  "16 MiB of short lines for a format": () => body(`formats=${"ab\r\n".repeat(2 ** 22)}`),
  "JSON of 10 million groups": () => body(`{"a":[${"{},".repeat(1e7)}{}]}`, "application/json"),
  "JSON 10 million deep": () => body(`{"a":${"[".repeat(1e7)}`, "application/json"),
  "a body of 600,000 parts": () =>
    body(`${PART.repeat(600_000)}--b--`, "multipart/form-data; boundary=b"),
};

const results: Record<string, string> = {};
for (const [name, create] of Object.entries(cases)) {
  const submission = await parseForm(create(), { schema });
  const { formErrors } = submission.reply();
  results[name] = [submission.reason ?? submission.status, ...formErrors].join(": ");
}
console.log(JSON.stringify(results));
