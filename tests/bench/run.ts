// `npm run bench` runs every part. `npm run bench -- parse types 100` runs only those named.
import { cpus } from "node:os";
import { benchmarkBrowser, STEPS } from "./browser";
import { benchmarkParse } from "./parse";
import { printTable } from "./report";
import { benchmarkTypes } from "./types";
import type { Size } from "./workload";

const PEERS = { Controller: "controller", Conform: "conform", "TanStack Form": "tanstack" };
const OURS = { useZodForm: "formstead", "Chain, useForm": "chain" };
const HEAD = [
  "",
  "Mount",
  "Keystroke",
  "Failed submit",
  "Error keystroke",
  "Later keystroke",
  "Unmount",
];

async function browser(title: string, size: Size, rounds: number) {
  const all = await benchmarkBrowser({ Floor: "floor", ...PEERS, ...OURS }, size, rounds);
  const fastest = STEPS.map((step) =>
    Math.min(...Object.keys(PEERS).map((peer) => all[peer]!.ms[step])),
  );
  const entries = Object.entries(all);
  printTable(
    `${title}: ms`,
    [...HEAD, "Heap, MB"],
    [
      ...entries.map(([name, { ms, heapMB }]) => [name, ...STEPS.map((step) => ms[step]), heapMB]),
      ...Object.keys(OURS).map((name) => [
        `${name} / fastest peer`,
        ...STEPS.map((step, i) => (all[name]!.ms[step] / fastest[i]!).toFixed(2)),
        "",
      ]),
    ],
  );
  printTable(
    `${title}: fields drawn`,
    HEAD,
    entries.map(([name, { renders }]) => [name, ...STEPS.map((step) => renders[step])]),
  );
}

const PARTS: Record<string, () => unknown> = {
  10: () => browser("10 fields", { fields: 10 }, 7),
  100: () => browser("100 fields", { fields: 100 }, 5),
  1000: () => browser("1,000 fields", { fields: 1000 }, 3),
  list: () => browser("200 rows of 5", { fields: 1000, isList: true }, 3),
  boxed: () => browser("1,000 fields in one div", { fields: 1000, isBoxed: true }, 3),
  async parse() {
    const rows = (await benchmarkParse()).map(({ shape, entries, formstead, conform, floor }) => [
      shape,
      entries,
      formstead,
      conform,
      floor,
      formstead / conform,
    ]);
    printTable(
      "parseForm: ms",
      ["Form", "Entries", "parseForm", "Conform", "Floor", "parseForm / Conform"],
      rows,
    );
  },
  types() {
    const all = benchmarkTypes(5);
    printTable(
      "Type-checking 200 fields",
      ["", "ms", "/ Controller"],
      Object.entries(all).map(([name, ms]) => [name, ms, (ms / all.Controller!).toFixed(2)]),
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((name) => !Object.hasOwn(PARTS, name));
if (unknown)
  throw new Error(`No part is called "${unknown}". There are: ${Object.keys(PARTS).join(", ")}.`);
console.log(`${cpus().length} cores, ${cpus()[0]?.model}, Node ${process.versions.node}`);
for (const name of chosen) await PARTS[name]!();
