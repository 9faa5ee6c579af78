import { build } from "esbuild";
import { expect, test } from "vitest";
import { bundle } from "../support/bundle";
import { root } from "../support/run";

const LIBRARIES = [
  "@internationalized/number",
  "@maskito/core",
  "downshift",
  "input-otp",
  "react-day-picker",
];
const PEERS = ["react", "react-dom", "react-hook-form", "zod"];

test.each([
  ["TextField", []],
  ["NumberField", ["@internationalized/number"]],
  ["ComboboxField", ["downshift"]],
  ["OtpField", ["input-otp"]],
  ["MaskedField", ["@maskito/core"]],
  ["useOtpInput, useDateInput", []],
  ["TagsField", []],
  ["FileField", []],
])("%s brings in no other field's library", async (name, own) => {
  const entry = name.startsWith("use") ? "formstead/core" : "formstead";
  const { packages } = await bundle(`export { ${name} } from "${entry}";`, PEERS);
  expect(packages.filter((one) => LIBRARIES.includes(one))).toEqual(own);
});

test("the calendar's library is in a chunk of its own", async () => {
  const { metafile } = await build({
    stdin: { contents: 'export { DateField, DateRangeField } from "formstead";', resolveDir: root },
    absWorkingDir: root,
    tsconfig: "tsconfig.json",
    external: PEERS,
    bundle: true,
    splitting: true,
    format: "esm",
    outdir: "out",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const holders = Object.values(metafile.outputs).filter(({ inputs }) =>
    Object.keys(inputs).some((path) => /react-day-picker|date-fns/.test(path)),
  );
  expect(holders.map(({ entryPoint }) => entryPoint)).toEqual([
    expect.stringMatching(/day-picker\.ts$/),
  ]);
});
