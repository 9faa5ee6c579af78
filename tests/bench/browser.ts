import { build } from "esbuild";
import { chromium, type CDPSession, type Page } from "playwright";
import { launchOptions } from "../support/chromium";
import { root } from "../support/run";
import type { Steps } from "./page";
import { median } from "./report";
import type { Size } from "./workload";

export const STEPS = [
  "mount",
  "keystroke",
  "failedSubmit",
  "errorKeystroke",
  "laterKeystroke",
  "unmount",
] as const;
export type Step = (typeof STEPS)[number];

export interface Figures {
  /** Milliseconds of the main thread's processor time. */
  ms: Record<Step, number>;
  /** Fields drawn. */
  renders: Record<Step, number>;
  /** What the mounted form adds to the heap, after a collection. */
  heapMB: number;
}

declare const steps: Steps;

export async function buildSubject(file: string, minify = true): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `import Form from "./subjects/${file}"; import { createSteps } from "./page"; window.steps = createSteps(Form);`,
      resolveDir: `${root}/tests/bench`,
    },
    tsconfig: `${root}/tsconfig.json`,
    bundle: true,
    minify,
    jsx: "automatic",
    alias: { formstead: `${root}/src/index.ts` },
    define: { "process.env.NODE_ENV": '"production"' },
    write: false,
    logLevel: "error",
  });
  return outputFiles[0]!.text;
}

async function metric(session: CDPSession, name: string): Promise<number> {
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find((one) => one.name === name)!.value;
}

async function collectedHeap(session: CDPSession): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  return metric(session, "JSHeapUsedSize");
}

async function runOnce(page: Page, session: CDPSession, size: Size): Promise<Figures> {
  const figures = { ms: {}, renders: {} } as Figures;
  async function time(step: Step): Promise<void> {
    const before = await metric(session, "TaskDuration");
    const [count, renders] = await page.evaluate(async (name) => {
      steps.renders.count = 0;
      return [(await steps[name]()) ?? 1, steps.renders.count];
    }, step);
    figures.ms[step] = (((await metric(session, "TaskDuration")) - before) * 1000) / count!;
    figures.renders[step] = renders! / count!;
  }
  await page.evaluate((chosen) => steps.prepare(chosen), size);
  const heap = await collectedHeap(session);
  await time("mount");
  figures.heapMB = ((await collectedHeap(session)) - heap) / 1e6;
  await time("keystroke");
  await page.evaluate(() => steps.clear());
  await time("failedSubmit");
  await time("errorKeystroke");
  await page.evaluate(() => steps.correct());
  await time("laterKeystroke");
  await time("unmount");
  return figures;
}

/** Runs the subjects in turn, each in a fresh page after a small warm-up, and gives medians. */
export async function benchmarkBrowser(
  files: Record<string, string>,
  size: Size,
  rounds: number,
): Promise<Record<string, Figures>> {
  const subjects = await Promise.all(
    Object.entries(files).map(async ([name, file]) => ({
      name,
      script: await buildSubject(file),
      runs: [] as Figures[],
    })),
  );
  const browser = await chromium.launch(launchOptions());
  try {
    for (let round = 0; round < rounds; round++) {
      for (const turn of subjects.keys()) {
        const { script, runs } = subjects[(turn + round) % subjects.length]!;
        const page = await browser.newPage();
        const session = await page.context().newCDPSession(page);
        // The thread's own clock, so that other work on the machine counts for little.
        await session.send("Performance.enable", { timeDomain: "threadTicks" });
        await page.addScriptTag({ content: script });
        await runOnce(page, session, { ...size, fields: 50 });
        runs.push(await runOnce(page, session, size));
        await page.close();
      }
    }
  } finally {
    await browser.close();
  }
  return Object.fromEntries(
    subjects.map(({ name, runs }) => {
      const of = (kind: "ms" | "renders") =>
        Object.fromEntries(STEPS.map((step) => [step, median(runs.map((run) => run[kind][step]))]));
      return [
        name,
        {
          ms: of("ms"),
          renders: of("renders"),
          heapMB: median(runs.map((run) => run.heapMB)),
        } as Figures,
      ];
    }),
  );
}
