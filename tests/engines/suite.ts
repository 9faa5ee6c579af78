import { writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, inject, test } from "vitest";
import { cases } from "./cases";
import type { Mode } from "./cases/case";
import type { Driver, Settings } from "./drivers/driver";
import { launchWithPuppeteer } from "./drivers/puppeteer";
import { launchWebKit } from "./drivers/webkit";
import { serve } from "./site/server";
import { openTab } from "./tab";

const engine = inject("engine");
const { files, probe } = inject("assets");
const site = await serve(files);
afterAll(site.close);

const LAUNCHES: [title: string, Settings, Mode[]][] = [
  ["with scripts", { hasScripts: true, hasPageCache: false }, ["on", "late"]],
  ["without scripts", { hasScripts: false, hasPageCache: false }, ["off"]],
  ["with the back-forward cache", { hasScripts: true, hasPageCache: true }, ["cached"]],
];

describe.each(LAUNCHES)("%s", (_title, settings, modes) => {
  let driver: Driver;
  beforeAll(async () => {
    driver = await (engine === "webkit"
      ? launchWebKit(settings)
      : launchWithPuppeteer(engine, settings));
    return driver.close;
  });

  for (const mode of modes) {
    const chosen = cases.filter(
      ({ modes, engines }) => modes.includes(mode) && (!engines || engines.includes(engine)),
    );
    for (const { title, run } of chosen) {
      test(`${mode}: ${title}`, async ({ onTestFailed }) => {
        const scripts = mode === "cached" ? "on" : mode;
        const tab = openTab({ engine, scripts, driver, site, probeSource: probe });
        onTestFailed(async () => {
          const path = join(
            tmpdir(),
            `formstead-${engine}-${mode}-${title.replace(/\W+/g, "-")}.png`,
          );
          await writeFile(path, await driver.screenshot());
          console.log(`The page, as it failed: ${path}`);
        });
        await run(tab);
        await tab.expectNoProblems();
      });
    }
  }
});
