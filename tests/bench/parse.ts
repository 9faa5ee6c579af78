import { parseWithZod } from "@conform-to/zod/v4";
import assert from "node:assert/strict";
import { z } from "zod";
import { parseForm } from "../../src/server";
import { median } from "./report";

interface Workload {
  schema: z.ZodType;
  formData: FormData;
  /** The least that could work: a loop written for this one form, then one Zod parse. */
  floor(formData: FormData): unknown;
  /** Conform spells a list's index in brackets. */
  conformData: FormData;
}

const COLUMNS = [
  { schema: () => z.string().min(1), text: "Ada Lovelace", read: String },
  { schema: () => z.email(), text: "ada@example.com", read: String },
  { schema: () => z.number().min(0), text: "42.5", read: Number },
  { schema: () => z.boolean(), text: "on", read: Boolean },
  { schema: () => z.string().max(200).optional(), text: "A short note", read: String },
];

const column = (index: number) => COLUMNS[index % COLUMNS.length]!;

function formDataOf(entries: number, nameOf: (index: number) => string): FormData {
  const formData = new FormData();
  for (let index = 0; index < entries; index++) formData.append(nameOf(index), column(index).text);
  return formData;
}

function shapeOf(fields: number) {
  return z.object(
    Object.fromEntries(Array.from({ length: fields }, (_, i) => [`f${i}`, column(i).schema()])),
  );
}

function flat(entries: number): Workload {
  const schema = shapeOf(entries);
  const formData = formDataOf(entries, (index) => `f${index}`);
  const floor = (posted: FormData) => {
    const values: Record<string, unknown> = {};
    let index = 0;
    for (const [name, text] of posted) values[name] = column(index++).read(text);
    return schema.parse(values);
  };
  return { schema, formData, conformData: formData, floor };
}

function rows(entries: number): Workload {
  const width = COLUMNS.length;
  const schema = z.object({ rows: z.array(shapeOf(width)) });
  const keys = COLUMNS.map((_, index) => `f${index}`);
  const floor = (posted: FormData) => {
    const list: Record<string, unknown>[] = [];
    let index = 0;
    for (const [, text] of posted) {
      (list[Math.floor(index / width)] ??= {})[keys[index % width]!] = column(index++).read(text);
    }
    return schema.parse({ rows: list });
  };
  return {
    schema,
    formData: formDataOf(entries, (i) => `rows.${Math.floor(i / width)}.f${i % width}`),
    conformData: formDataOf(entries, (i) => `rows[${Math.floor(i / width)}].f${i % width}`),
    floor,
  };
}

/** Median milliseconds of processor time for one submission. */
export interface ParseMedians {
  shape: "flat" | "rows";
  entries: number;
  formstead: number;
  conform: number;
  floor: number;
}

/** Milliseconds. Unlike the clock, it does not count the time that other programs take. */
function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function measure(workload: Workload, rounds: number) {
  const { schema, formData, conformData } = workload;
  const subjects = {
    formstead: async () => (await parseForm(formData, { schema })).value,
    conform: async () => (parseWithZod(conformData, { schema }) as { value?: unknown }).value,
    floor: async () => workload.floor(formData),
  };
  const names = Object.keys(subjects) as (keyof typeof subjects)[];
  for (const name of names) assert.deepEqual(await subjects[name](), workload.floor(formData));

  const times = { formstead: [] as number[], conform: [] as number[], floor: [] as number[] };
  const warmUps = Math.max(rounds, 30);
  // The order rotates, so that nobody always inherits another's garbage.
  for (let round = -warmUps; round < rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(turn + round + warmUps) % names.length]!;
      const start = processorTime();
      await subjects[name]();
      if (round >= 0) times[name].push(processorTime() - start);
    }
  }
  return {
    formstead: median(times.formstead),
    conform: median(times.conform),
    floor: median(times.floor),
  };
}

/** Valid submissions of 1,000 and 10,000 entries, as one flat object and as rows of five. */
export async function benchmarkParse(): Promise<ParseMedians[]> {
  const results: ParseMedians[] = [];
  for (const [shape, create] of [
    ["flat", flat],
    ["rows", rows],
  ] as const) {
    for (const entries of [1_000, 10_000]) {
      results.push({ shape, entries, ...(await measure(create(entries), 150_000 / entries)) });
    }
  }
  return results;
}
