import { chromium, type Browser } from "playwright";
import { launchOptions } from "../support/chromium";

export async function withBrowser<Result>(work: (browser: Browser) => Promise<Result>) {
  const browser = await chromium.launch(launchOptions());
  try {
    return await work(browser);
  } finally {
    await browser.close();
  }
}

/** A fresh page, and the means to measure it. */
export async function openTab(browser: Browser) {
  const page = await browser.newPage();
  const session = await page.context().newCDPSession(page);
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  // The thread's own clock, so that other work on the machine counts for little.
  await session.send("Performance.enable", { timeDomain: "threadTicks" });

  async function metric(name: string): Promise<number> {
    const { metrics } = await session.send("Performance.getMetrics");
    return metrics.find((one) => one.name === name)!.value;
  }

  return {
    page,
    session,
    /** Playwright's own `evaluate` does more work in the page, which would be timed too. */
    async evaluate<Value>(expression: string): Promise<Value> {
      const { result, exceptionDetails } = await session.send("Runtime.evaluate", {
        expression,
        awaitPromise: true,
        returnByValue: true,
      });
      // A page that has thrown may be quick only because it skipped its work.
      if (errors[0]) throw errors[0];
      if (exceptionDetails) throw new Error(exceptionDetails.exception?.description);
      return result.value;
    },
    /** Milliseconds of processor time that the main thread's tasks take during `action`. */
    async busyTime(action: () => Promise<unknown>): Promise<number> {
      const before = await metric("TaskDuration");
      await action();
      return ((await metric("TaskDuration")) - before) * 1000;
    },
    async collectedHeapMB(): Promise<number> {
      await session.send("HeapProfiler.collectGarbage");
      return (await metric("JSHeapUsedSize")) / 1e6;
    },
  };
}

export type Tab = Awaited<ReturnType<typeof openTab>>;

/** Runs a step and gives its milliseconds. The profiler puts its own in the place of `timeStep`. */
export type Meter = (tab: Tab, step: string, action: () => Promise<unknown>) => Promise<number>;

export const timeStep: Meter = (tab, _step, action) => tab.busyTime(action);

/** Gives each subject one turn in each round, in a rotating order, so that noise hits all alike. */
export async function interleave<Name extends string, Run>(
  names: readonly Name[],
  rounds: number,
  run: (name: Name) => Promise<Run>,
): Promise<Map<Name, Run[]>> {
  const runs = new Map(names.map((name) => [name, [] as Run[]]));
  for (let round = 0; round < rounds; round++) {
    for (const turn of names.keys()) {
      const name = names[(turn + round) % names.length]!;
      runs.get(name)!.push(await run(name));
    }
  }
  return runs;
}
