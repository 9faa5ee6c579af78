import { parseArgs } from "node:util";
import { STEPS, SUBJECTS, type SubjectName } from "./browser";
import { EVERYDAY_STEPS } from "./everyday/run";
import { COLUMNS, SHAPES, type Case } from "./workload";

const PARTS = ["everyday", "browser", "parse", "types", "size"] as const;
export type Part = (typeof PARTS)[number];

const ALL_SUBJECTS = Object.keys(SUBJECTS) as SubjectName[];

export const USAGE = `npm run bench -- [parts] [options]

Parts: ${PARTS.join(", ")}. All run unless you name some, or filter the browser part.

  --subjects a,b   ${ALL_SUBJECTS.join(", ")} (default: all)
  --shapes a,b     ${SHAPES.join(", ")} (default: flat,rows)
  --sizes 30,1000  numbers of fields (default: 1000)
  --rounds 5       how often each subject runs (default: 5, or 3 with another option)
  --profile step   prints where one subject spends one step (default: useZodForm, flat)
                   browser: ${STEPS.join(", ")}
                   everyday: ${EVERYDAY_STEPS.join(", ")}`;

export interface Comparison {
  form: Case;
  subjects: SubjectName[];
}

/** What docs/performance.md shows. */
const PUBLISHED: Comparison[] = [
  { form: { shape: "flat", fields: 30 }, subjects: ALL_SUBJECTS },
  { form: { shape: "flat", fields: 1000 }, subjects: ALL_SUBJECTS },
  { form: { shape: "rows", fields: 1000 }, subjects: ALL_SUBJECTS },
  { form: { shape: "unwrapped", fields: 1000 }, subjects: ["floor", "useZodForm"] },
];

function oneOf<Name extends string>(kind: string, names: readonly Name[], text: string): Name {
  const found = names.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!found) throw new Error(`No ${kind} is called "${text}". There are: ${names.join(", ")}.`);
  return found;
}

function countOf(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new Error(`${option} takes whole numbers above 0, such as 1000, not "${text}".`);
  return Number(text);
}

const listOf = <Item>(text: string, read: (item: string) => Item): Item[] => [
  ...new Set(text.split(",").map((item) => read(item.trim()))),
];

function comparisonsOf(subjects: string, shapes: string, sizes: string): Comparison[] {
  const names = listOf(subjects, (name) => oneOf("subject", ALL_SUBJECTS, name));
  const counts = listOf(sizes, (size) => countOf("--sizes", size)).sort((a, b) => a - b);
  return listOf(shapes, (shape) => oneOf("shape", SHAPES, shape)).flatMap((shape) =>
    counts.map((fields) => {
      if (shape === "rows" && fields % COLUMNS.length)
        throw new Error(`A row has ${COLUMNS.length} fields, so ${fields} make no whole rows.`);
      return { form: { shape, fields }, subjects: names };
    }),
  );
}

export function readOptions(args: string[]) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      subjects: { type: "string" },
      shapes: { type: "string" },
      sizes: { type: "string" },
      rounds: { type: "string" },
      profile: { type: "string" },
      help: { type: "boolean" },
    },
  });
  const { subjects, shapes, sizes, profile, help } = values;
  const isFiltered = [subjects, shapes, sizes, profile].some((value) => value !== undefined);
  const named = positionals.map((name) => oneOf("part", PARTS, name));
  const unnamed: Part[] = isFiltered ? ["browser"] : [...PARTS];
  const parts = named.length ? named : unnamed;
  const rounds = countOf("--rounds", values.rounds ?? (isFiltered ? "3" : "5"));
  const common = { help, parts, rounds };

  if (profile === undefined) {
    const comparisons = isFiltered
      ? comparisonsOf(subjects ?? ALL_SUBJECTS.join(), shapes ?? "flat,rows", sizes ?? "1000")
      : PUBLISHED;
    return { ...common, comparisons, profile };
  }

  const comparisons = comparisonsOf(subjects ?? "useZodForm", shapes ?? "flat", sizes ?? "1000");
  const isEveryday = parts[0] === "everyday";
  if (parts.length > 1 || !(isEveryday || parts[0] === "browser"))
    throw new Error("--profile takes one part: browser or everyday.");
  if (comparisons.length > 1 || comparisons[0]!.subjects.length > 1)
    throw new Error("--profile takes one subject, one shape and one size.");
  const steps: readonly string[] = isEveryday ? EVERYDAY_STEPS : STEPS;
  return { ...common, comparisons, profile: oneOf("step", steps, profile) };
}

export type Options = ReturnType<typeof readOptions>;
