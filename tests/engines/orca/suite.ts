import { afterAll, beforeAll, inject, test } from "vitest";
import { launchWithPuppeteer } from "../drivers/puppeteer";
import { serve } from "../site/server";
import { openTab } from "../tab";
import { cases } from "./cases";
import { listenTo, type Listener } from "./listener";
import { startOrca } from "./orca";

const engine = inject("engine") as "chromium" | "firefox";
const { files, probe } = inject("assets");
const site = await serve(files);
afterAll(site.close);

let person: Listener;

beforeAll(async () => {
  const orca = await startOrca();
  const settings = { hasScripts: true, hasPageCache: false };
  const driver = await launchWithPuppeteer(engine, settings, orca.desktop);
  person = listenTo(openTab({ engine, scripts: "on", driver, site, probeSource: probe }), orca);
  return () => driver.close().finally(orca.desktop.close);
});

for (const [title, run] of Object.entries(cases)) test(title, () => run(person));
