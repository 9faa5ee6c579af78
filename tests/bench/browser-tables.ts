import { STEPS, SUBJECTS, type Run, type Step, type SubjectName } from "./browser";
import { median, printTable } from "./report";
import { COLUMNS, type Case } from "./workload";

export interface Result {
  form: Case;
  runs: Map<SubjectName, Run[]>;
}

const STEP_HEADS = [
  "Mount",
  "Keystroke",
  "Failed submit",
  "Error keystroke",
  "Later keystroke",
  "Unmount",
];

type Read = (run: Run) => number;
const msOf =
  (step: Step): Read =>
  (run) =>
    run.ms[step];
const heapOf: Read = (run) => run.heapMB;
const medianOf = (runs: Run[], read: Read) => median(runs.map(read));

export function titleOf({ shape, fields }: Case): string {
  const count = (value: number) => value.toLocaleString("en-US");
  if (shape === "rows") return `${count(fields / COLUMNS.length)} rows of ${COLUMNS.length}`;
  return `${count(fields)} fields${shape === "unwrapped" ? ", unwrapped" : ""}`;
}

export function printTimes({ form, runs }: Result): void {
  printTable(
    titleOf(form),
    ["Milliseconds", ...STEP_HEADS, "Heap, MB"],
    [...runs].map(([name, all]) => [
      SUBJECTS[name].label,
      ...[...STEPS.map(msOf), heapOf].map((read) => medianOf(all, read)),
    ]),
  );
}

export function printRenders({ form, runs }: Result): void {
  printTable(
    "Fields rendered",
    [titleOf(form), ...STEP_HEADS],
    [...runs].map(([name, all]) => [
      SUBJECTS[name].label,
      ...STEPS.map((step) => medianOf(all, (run) => run.renders[step])),
    ]),
  );
}

/** The ratio of the medians, then the lowest and highest ratio within a round. */
function ratio(ours: Run[], theirs: Run[], read: Read): string {
  const byRound = ours.map((run, round) => read(run) / read(theirs[round]!));
  const [low, high] = [Math.min(...byRound).toFixed(2), Math.max(...byRound).toFixed(2)];
  const middle = (medianOf(ours, read) / medianOf(theirs, read)).toFixed(2);
  return low === high ? middle : `${middle} (${low}–${high})`;
}

export function printRatios(results: Result[]): void {
  const rows = results.flatMap(({ form, runs }) => {
    const ours = runs.get("useZodForm");
    const controller = runs.get("Controller");
    if (!ours || !controller) return [];
    const errorKeystroke = msOf("errorKeystroke");
    const [fastest, fastestRuns] = [...runs]
      .filter(([name]) => SUBJECTS[name].isPeer)
      .sort(([, a], [, b]) => medianOf(a, errorKeystroke) - medianOf(b, errorKeystroke))[0]!;
    const besideController = [msOf("mount"), msOf("keystroke"), msOf("failedSubmit"), heapOf];
    return [
      [
        titleOf(form),
        ...besideController.map((read) => ratio(ours, controller, read)),
        `${ratio(ours, fastestRuns, errorKeystroke)} of ${SUBJECTS[fastest].label}`,
      ],
    ];
  });
  if (!rows.length) return;
  printTable(
    "`useZodForm` divided by `Controller`",
    ["Form", "Mount", "Keystroke", "Failed submit", "Heap", "Error keystroke, by the fastest peer"],
    rows,
  );
}

/** How many times longer each step takes at the next size of the same shape. */
export function printGrowth(results: Result[]): void {
  const rows = results.flatMap((small) => {
    const { shape, fields } = small.form;
    const large = results.find(({ form }) => form.shape === shape && form.fields > fields);
    if (!large) return [];
    return (["floor", "Controller", "useZodForm"] as const).flatMap((name) => {
      const [before, after] = [small.runs.get(name), large.runs.get(name)];
      if (!before || !after) return [];
      return [
        [
          `${SUBJECTS[name].label}, ${titleOf(small.form)} to ${titleOf(large.form)}`,
          large.form.fields / fields,
          ...STEPS.map(msOf).map((read) => medianOf(after, read) / medianOf(before, read)),
        ],
      ];
    });
  });
  if (rows.length) printTable("Growth", ["Times as much", "Fields", ...STEP_HEADS], rows);
}
