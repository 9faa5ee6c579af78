import { build } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeDraft, parseDrafts } from "../../src/core/drafts/format";
import { fromTypedJson, toTypedJson } from "../../src/core/drafts/typed-json";
import { root } from "../support/run";

const OURS = /core\/(drafts|saving|parsed)\/|strings\/saving|read-parsed/;

test("every value comes back from storage with its type", () => {
  const anything = fc.anything({
    key: fc.constantFrom("a", "b", "$type", "value"),
    values: [fc.string(), fc.boolean(), fc.integer(), fc.constantFrom(null, undefined, NaN, 1e-7)],
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
  });
  fc.assert(
    fc.property(anything, (value) => {
      expect(fromTypedJson(JSON.parse(JSON.stringify(toTypedJson(value))))).toEqual(value);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("a damaged change costs only itself", () => {
  const changes = [
    null,
    { path: "title", value: 1 },
    { path: ["__proto__", "admin"], value: true },
    { path: ["a"], value: { $type: "bigint", value: "x" } },
    { path: ["b"], value: { $type: "later" } },
    { path: ["title"], value: "Kept", was: "" },
  ];
  const drafts = [7, { id: "a", savedAt: 1, expiresAt: 2, changes, inputs: 3, extras: [] }];
  const parsed = parseDrafts(JSON.stringify({ version: 1, drafts })) as never[];
  expect(parsed.map(decodeDraft)).toMatchObject([{ changes: changes.slice(-1), inputs: {} }]);
});

test("a form that does not use these parts has none of their code", async () => {
  const form = "useZodForm, FormRoot, TextField, FormSubmit, FormErrorSummary";
  const filesOf = async (names: string) => {
    const { metafile } = await build({
      stdin: { contents: `export { ${names} } from "formstead"`, resolveDir: root },
      absWorkingDir: root,
      tsconfig: "tsconfig.json",
      bundle: true,
      format: "esm",
      external: ["react", "react-dom", "react-hook-form", "zod"],
      metafile: true,
      write: false,
      logLevel: "silent",
    });
    return Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([path, { bytesInOutput }]) => bytesInOutput && OURS.test(path))
      .map(([path]) => path);
  };
  expect(await filesOf(form)).toEqual([]);
  expect(await filesOf(`${form}, FormDraft`)).toContain("src/core/drafts/format.ts");
  expect((await filesOf(`${form}, FormLeaveGuard`)).join()).not.toMatch(/drafts|autosave/);
});
