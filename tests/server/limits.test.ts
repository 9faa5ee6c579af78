import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { z } from "zod";
import { post } from "./post";

const folder = mkdtempSync(join(tmpdir(), "formstead-server-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Bundles an entry into a folder where no package can be found, React being left out. */
async function bundle(entry) {
  const outfile = join(folder, "bundle.mjs");
  const { metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "esm",
    platform: "neutral",
    external: ["react*"],
    metafile: true,
  });
  return { outfile, inputs: Object.keys(metafile.inputs) };
}

const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

test(
  "each limit holds just below and just past, in a 256 MB heap",
  { timeout: 90_000 },
  async () => {
    const { outfile } = await bundle("tests/server/limit-cases.ts");
    const entries = "limit: The form has more than 50000 entries";
    const depth = "limit: The form is nested more than 32 levels deep";
    const items = "limit: A list has more than 10000 items";
    const work = "limit: The form is too complex to check";
    expect(JSON.parse(node("--max-old-space-size=256", outfile))).toEqual({
      "50,000 entries": "success",
      "50,001 entries": entries,
      "depth 32": "success",
      "depth 33": depth,
      "depth 1,000,000": depth,
      "10,000 items by index": "success",
      "10,001 items by index": items,
      "10,000 items by repeating": "success",
      "10,001 items by repeating": items,
      "rows[2000000]": items,
      "an index of 400 digits": items,
      "a stated length of 2,000,000": items,
      "100,000 slots": "success",
      "100,001 slots": "limit: The form's lists have more than 100000 items in all",
      "100,000 missing values": "invalid",
      "100,010 missing values": "limit: The form has more than 100000 missing or unreadable values",
      "160,000 broken rules in one row": work,
      "a union that doubles its work 30 times": work,
      "a body of 32 MiB": "success",
      "a body of 32 MiB and a byte": "limit: The form is larger than 32 MiB",
      "a body of 16 million entries": entries,
      "16 MiB of short lines": "invalid",
      "16 MiB of short lines for a format": "invalid",
      "JSON of 10 million groups": entries,
      "JSON 10 million deep": depth,
      "a body of 600,000 parts": entries,
    });
  },
);

test("each limit can be changed", async () => {
  const schema = z.object({ rows: z.array(z.object({ a: z.string() })) });
  const exact = { entries: 2, depth: 3, listItems: 3, listSlots: 3, missing: 1 };
  const reasonWith = async (limits) =>
    (await post(schema, "rows.0.a=x&rows.2.a=x", { limits })).reason;
  expect(await reasonWith(exact)).toBe("invalid");
  for (const [name, value] of Object.entries(exact)) {
    expect(await reasonWith({ [name]: value - 1 }), name).toBe("limit");
  }
});

test("formstead/server loads with no React installed, and needs only Zod", async () => {
  const { inputs, outfile } = await bundle("src/server/index.ts");
  expect(
    inputs.filter((path) => !/^src\/(schema|wire|server)\/|node_modules\/zod\//.test(path)),
  ).toEqual([]);
  const bundled = readFileSync(outfile, "utf8");
  expect(bundled, "all of Zod is bundled").not.toMatch(
    /function (compile|toJSONSchema)\(|Ungültig/,
  );
  const script = `console.log(typeof (await import("./bundle.mjs")).parseForm, await import("react").catch((error) => error.code))`;
  expect(node("--input-type=module", "-e", script).trim()).toBe("function ERR_MODULE_NOT_FOUND");
});
