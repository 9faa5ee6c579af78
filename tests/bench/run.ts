// Prints the tables of docs/performance.md as Markdown. `npm run bench -- --help` lists the options.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { bundle } from "../support/bundle";
import { root } from "../support/run";
import { benchmarkBrowser, buildSubject, runSubject } from "./browser";
import {
  printGrowth,
  printRatios,
  printRenders,
  printTimes,
  titleOf,
  type Result,
} from "./browser-tables";
import { benchmarkEveryday, profileEveryday } from "./everyday/run";
import { readOptions, USAGE, type Options, type Part } from "./options";
import { createProfiler } from "./profile";
import { printTable } from "./report";
import { withBrowser } from "./tab";

const PACKAGES = [
  "react",
  "zod",
  "react-hook-form",
  "@hookform/resolvers",
  "@conform-to/react",
  "@conform-to/zod",
  "@tanstack/react-form",
];

const BUNDLES = [
  {
    label: "`Form`, `FormField` and their parts",
    names:
      "Form, FormField, FormItem, FormLabel, FormControl, FormDescription, FormMessage, useFormField",
    external: ["react", "react-dom", "react-hook-form", "tailwind-merge"],
  },
  {
    label: "A sign-in form",
    names: "FormRoot, FormSubmit, PasswordField, TextField, useZodForm",
    external: ["react", "react-dom", "zod"],
  },
];

async function printSetting({ rounds }: Options): Promise<void> {
  const chromium = await withBrowser(async (browser) => browser.version());
  const versions = PACKAGES.map((name) => {
    const manifest = readFileSync(`${root}node_modules/${name}/package.json`, "utf8");
    return `${name} ${JSON.parse(manifest).version}`;
  });
  console.log(
    `Measured on ${cpus().length} cores (${cpus()[0]?.model}) with Node ${process.versions.node}, ` +
      `Chromium ${chromium}, ${versions.join(", ")}. Rounds: ${rounds}.`,
  );
}

async function profileBrowser(step: string, { comparisons, rounds }: Options): Promise<void> {
  const { form, subjects } = comparisons[0]!;
  const script = await buildSubject(subjects[0]!, false);
  const { meter, print } = createProfiler(script, step);
  await withBrowser(async (browser) => {
    for (let round = 0; round < rounds; round++) await runSubject(browser, script, form, meter);
  });
  print(`${subjects[0]}, ${titleOf(form)}: ${step}`);
}

// Two parts load their modules late, so that a short run does not wait for TypeScript's compiler.
const PARTS: Record<Part, (options: Options) => Promise<void>> = {
  everyday: ({ profile, rounds }) =>
    profile ? profileEveryday(profile, rounds) : benchmarkEveryday(rounds),

  async browser(options) {
    if (options.profile) return profileBrowser(options.profile, options);
    const results: Result[] = [];
    for (const { form, subjects } of options.comparisons) {
      const result = { form, runs: await benchmarkBrowser(subjects, form, options.rounds) };
      printTimes(result);
      results.push(result);
    }
    printRatios(results);
    printGrowth(results);
    printRenders(results.reduce((most, one) => (one.form.fields > most.form.fields ? one : most)));
  },

  async parse() {
    const { benchmarkParse } = await import("./parse");
    const results = await benchmarkParse();
    const times = results.map(({ shape, entries, formstead, conform, floor }) => {
      const ratio = (formstead / conform).toFixed(2);
      return [shape, entries, formstead, conform, floor, ratio];
    });
    printTable(
      "Parsing a submission",
      ["Milliseconds", "Entries", "`parseForm`", "Conform", "Floor", "`parseForm` / Conform"],
      times,
    );
    const growth = results.flatMap((small) => {
      const large = results.find((one) => one.shape === small.shape && one.entries > small.entries);
      const columns = ["entries", "formstead", "conform", "floor"] as const;
      return large ? [[small.shape, ...columns.map((key) => large[key] / small[key])]] : [];
    });
    printTable(
      "Growth of parsing",
      ["Times as much", "Entries", "`parseForm`", "Conform", "Floor"],
      growth,
    );
  },

  async types({ rounds }) {
    const { benchmarkTypes } = await import("./types");
    const all = benchmarkTypes(rounds);
    printTable(
      "Type-checking 200 fields",
      ["Written with", "Milliseconds", "Divided by `Controller`"],
      Object.entries(all).map(([name, ms]) => [
        `\`${name}\``,
        ms,
        (ms / all.Controller!).toFixed(2),
      ]),
    );
  },

  async size() {
    const rows = BUNDLES.map(async ({ label, names, external }) => {
      const { gzip } = await bundle(`export { ${names} } from "formstead";`, external);
      return [label, gzip / 1000, external.join(", ")];
    });
    printTable("Bundles", ["Imports", "kB, gzip", "Not counted"], await Promise.all(rows));
  },
};

const options = readOptions(process.argv.slice(2));
if (options.help) {
  console.log(USAGE);
} else {
  await printSetting(options);
  for (const part of options.parts) await PARTS[part](options);
}
