import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import type { Browser } from "playwright";
import { writeStyles } from "../../../.config/builder/styles";
import { createProfiler } from "../profile";
import { median, printTable } from "../report";
import { buildScript } from "../script";
import { interleave, openTab, timeStep, withBrowser, type Meter } from "../tab";

const LABELS = {
  load: "Run the script, with React and Zod",
  hydrate: "Hydrate",
  keystroke: "Keystroke",
  failedSubmit: "Failed submit",
  errorKeystroke: "Error keystroke",
};
type Step = keyof typeof LABELS;
export const EVERYDAY_STEPS = Object.keys(LABELS) as Step[];

const SLOWDOWN = 4;
const TEXT = "ada lovelace";
const ERROR_TOGGLES = 5;
/** Work that a step puts off until after the paint still counts, if it starts within this time. */
const QUIET_MS = 60;

interface Sample {
  step: Step;
  busyMs: number;
  toPaintMs: number | undefined;
}

interface Visit {
  url: string;
  /** Without this the page is never hydrated, which shows what the browser alone needs for a key. */
  hydrates: boolean;
  slowdown: number;
  meter: Meter;
}

/** Writes the server's HTML, the styles and `script` to a folder, for as long as `work` takes. */
async function withSite<Result>(script: string, work: (url: string) => Promise<Result>) {
  const server = await buildScript(
    `import { renderToString } from "react-dom/server";
    import { Booking } from "./everyday/form";
    process.stdout.write(renderToString(<Booking />));`,
    { platform: "node" },
  );
  const html = execFileSync(process.execPath, { input: server, encoding: "utf8" });
  const folder = mkdtempSync(join(tmpdir(), "formstead-bench-"));
  try {
    writeStyles(folder);
    writeFileSync(join(folder, "page.js"), script);
    writeFileSync(
      join(folder, "index.html"),
      `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="styles.css">
      <main style="max-width: 40rem; margin: auto; font-family: sans-serif">${html}</main>`,
    );
    return await work(pathToFileURL(join(folder, "index.html")).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One first visit: nothing is warmed up, and the keys go through the browser's own input path. */
async function visit(browser: Browser, { url, hydrates, slowdown, meter }: Visit) {
  const tab = await openTab(browser);
  const samples: Sample[] = [];
  async function time(step: Step, action: () => Promise<number | undefined>) {
    let toPaintMs: number | undefined;
    const busyMs = await meter(tab, step, async () => {
      toPaintMs = await action();
      await sleep(QUIET_MS);
    });
    samples.push({ step, busyMs, toPaintMs });
  }
  async function press(step: Step, key: string, text: string, invalid = false) {
    await tab.evaluate(`steps.expectKey(${JSON.stringify(text)}, ${invalid})`);
    await time(step, async () => {
      await tab.page.keyboard.press(key);
      return tab.evaluate<number>("steps.keyToPaint()");
    });
  }

  await tab.page.goto(url);
  // Playwright sets itself up in the page on first use, which must not be timed.
  await tab.page.evaluate(() => {});
  await tab.session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await time("load", async () => void (await tab.page.addScriptTag({ url: "page.js" })));
  if (hydrates) await time("hydrate", () => tab.evaluate("steps.hydrate()"));
  await tab.evaluate("steps.focus()");
  for (const [index, key] of [...TEXT].entries())
    await press("keystroke", key, TEXT.slice(0, index + 1));

  if (hydrates) {
    await tab.page.keyboard.press("ControlOrMeta+a");
    await tab.page.keyboard.press("Backspace");
    await time("failedSubmit", () => tab.evaluate("steps.submit()"));
    await tab.evaluate("steps.focus()");
    for (let toggle = 0; toggle < ERROR_TOGGLES; toggle++) {
      await press("errorKeystroke", "a", "a");
      await press("errorKeystroke", "Backspace", "", true);
    }
  }
  await tab.page.close();
  return samples;
}

const buildPage = (minify: boolean) =>
  buildScript(`import { steps } from "./everyday/page"; window.steps = steps;`, { minify });

/** The slowing follows the wall clock, so only the visits at full speed hold up on a busy machine. */
const VISITS = {
  slowed: { hydrates: true, slowdown: SLOWDOWN },
  slowedPlain: { hydrates: false, slowdown: SLOWDOWN },
  fullSpeed: { hydrates: true, slowdown: 1 },
  fullSpeedPlain: { hydrates: false, slowdown: 1 },
};
type VisitName = keyof typeof VISITS;

export async function benchmarkEveryday(rounds: number): Promise<void> {
  const visits = await withSite(await buildPage(true), (url) =>
    withBrowser((browser) =>
      interleave(Object.keys(VISITS) as VisitName[], rounds, (name) =>
        visit(browser, { url, ...VISITS[name], meter: timeStep }),
      ),
    ),
  );

  function figuresOf(step: Step, slowed: VisitName, fullSpeed: VisitName) {
    const samplesOf = (name: VisitName) =>
      visits
        .get(name)!
        .flat()
        .filter((sample) => sample.step === step);
    const work = (name: VisitName) => median(samplesOf(name).map(({ busyMs }) => busyMs));
    const toPaint = samplesOf(slowed).flatMap(({ toPaintMs }) => toPaintMs ?? []);
    const waits = toPaint.length ? [median(toPaint), Math.max(...toPaint)] : ["", ""];
    return [...waits, work(slowed), work(fullSpeed)];
  }

  printTable(
    `30 ready-made fields, with the processor slowed ${SLOWDOWN} times`,
    ["Milliseconds", "To paint", "To paint, worst", "Work", "Work at full speed"],
    [
      ...EVERYDAY_STEPS.map((step) => [LABELS[step], ...figuresOf(step, "slowed", "fullSpeed")]),
      [
        "Keystroke in the same HTML, not hydrated",
        ...figuresOf("keystroke", "slowedPlain", "fullSpeedPlain"),
      ],
    ],
  );
}

export async function profileEveryday(step: string, rounds: number): Promise<void> {
  const script = await buildPage(false);
  const { meter, print } = createProfiler(script, step);
  await withSite(script, (url) =>
    withBrowser(async (browser) => {
      for (let round = 0; round < rounds; round++)
        await visit(browser, { url, hydrates: true, slowdown: 1, meter });
    }),
  );
  print(`30 ready-made fields at full speed: ${step}`);
}
