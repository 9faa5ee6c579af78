import type { Browser } from "playwright";
import { assertSameDom } from "./same-dom";
import { buildScript } from "./script";
import { interleave, openTab, timeStep, withBrowser, type Meter, type Tab } from "./tab";
import type { Case } from "./workload";

export const SUBJECTS = {
  floor: { file: "floor", label: "`useState` floor", isPeer: false },
  register: { file: "register", label: "`register`", isPeer: true },
  parts: { file: "parts", label: "`register` in five inert parts", isPeer: false },
  Controller: { file: "controller", label: "`Controller`", isPeer: true },
  Conform: { file: "conform", label: "Conform", isPeer: true },
  TanStack: { file: "tanstack", label: "TanStack Form", isPeer: true },
  useZodForm: { file: "formstead", label: "`useZodForm`", isPeer: false },
  useForm: { file: "chain", label: "`FormField` with `useForm`", isPeer: false },
};
export type SubjectName = keyof typeof SUBJECTS;

export const STEPS = [
  "mount",
  "keystroke",
  "failedSubmit",
  "errorKeystroke",
  "laterKeystroke",
  "unmount",
] as const;
export type Step = (typeof STEPS)[number];

export interface Run {
  /** Milliseconds of the main thread's processor time. */
  ms: Record<Step, number>;
  /** Fields drawn. */
  renders: Record<Step, number>;
  /** What the mounted form adds to the heap, after a collection. */
  heapMB: number;
  /** The elements on the page after the mount, then after the failed submit. */
  outline: string;
}

const WARM_UP_FIELDS = 50;
const WARM_UP_STEPS = ["mount", "keystroke", "clear", "failedSubmit", "errorKeystroke", "unmount"];

export function buildSubject(name: SubjectName, minify = true): Promise<string> {
  return buildScript(
    `import Form from "./subjects/${SUBJECTS[name].file}";
    import { createSteps } from "./page";
    window.steps = createSteps(Form);`,
    { minify },
  );
}

async function runSteps(tab: Tab, form: Case, meter: Meter): Promise<Run> {
  const run = { ms: {}, renders: {} } as Run;
  async function time(step: Step): Promise<void> {
    // A step that types gives its number of keys.
    let count = 1;
    await tab.evaluate("steps.renders.count = 0");
    const ms = await meter(tab, step, async () => {
      count = (await tab.evaluate<number | undefined>(`steps.${step}()`)) ?? 1;
    });
    run.ms[step] = ms / count;
    run.renders[step] = (await tab.evaluate<number>("steps.renders.count")) / count;
  }

  await tab.evaluate(`steps.prepare(${JSON.stringify(form)})`);
  const heapBefore = await tab.collectedHeapMB();
  await time("mount");
  const mounted = await tab.evaluate<string>("steps.outline()");
  run.heapMB = (await tab.collectedHeapMB()) - heapBefore;
  await time("keystroke");
  await tab.evaluate("steps.clear()");
  await time("failedSubmit");
  run.outline = `${mounted}\nAfter the failed submit:\n${await tab.evaluate("steps.outline()")}`;
  // The keys must not pay for the garbage of the submit or of the outline.
  await tab.collectedHeapMB();
  await time("errorKeystroke");
  await tab.evaluate("steps.correct()");
  await time("laterKeystroke");
  await time("unmount");
  return run;
}

async function warmUp(tab: Tab, { shape }: Case): Promise<void> {
  await tab.evaluate(`(async () => {
    steps.prepare(${JSON.stringify({ shape, fields: WARM_UP_FIELDS })});
    for (const step of ${JSON.stringify(WARM_UP_STEPS)}) await steps[step]();
  })()`);
}

/** Runs a built subject once, in a fresh page and after a small warm-up. */
export async function runSubject(browser: Browser, script: string, form: Case, meter = timeStep) {
  const tab = await openTab(browser);
  await tab.evaluate(script);
  await warmUp(tab, form);
  const run = await runSteps(tab, form, meter);
  await tab.page.close();
  return run;
}

/** Every round of every subject. It throws if one draws other elements than the floor does. */
export async function benchmarkBrowser(names: SubjectName[], form: Case, rounds: number) {
  const scripts = new Map<SubjectName, string>();
  for (const name of new Set(["floor", ...names] as const))
    scripts.set(name, await buildSubject(name));

  return withBrowser(async (browser) => {
    const floor = await runSubject(browser, scripts.get("floor")!, form);
    return interleave(names, rounds, async (name) => {
      const run = await runSubject(browser, scripts.get(name)!, form);
      assertSameDom(name, run.outline, floor.outline);
      return run;
    });
  });
}
