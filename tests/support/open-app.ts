import { join } from "node:path";
import { chromium, type Page } from "playwright";
import { build, preview, type InlineConfig } from "vite";
import { expect, onTestFinished } from "vitest";
import type { App } from "./app";
import { launchOptions } from "./chromium";

/** An index.html for `openApp`, with `body` ahead of the React root. */
export function pageHtml(script: string, body = ""): string {
  return `<!doctype html><html lang="en"><title>App</title><link rel="icon" href="data:,">
    <body>${body}<div id="root"></div><script type="module" src="${script}"></script>`;
}

/**
 * Builds an app's index.html with Vite, serves it on loopback and opens it in Chromium, until the
 * running test ends. That test fails if the page logs an error or a warning.
 */
export async function openApp(app: App, config: InlineConfig = {}): Promise<Page> {
  const shared: InlineConfig = {
    root: app.folder,
    configFile: false,
    logLevel: "error",
    build: { outDir: join(app.folder, "built") },
    preview: { host: "127.0.0.1", port: 0 },
  };
  await build({ ...shared, ...config });
  const server = await preview(shared);
  onTestFinished(() => server.close());
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const complaints: string[] = [];
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) complaints.push(message.text());
  });
  onTestFinished(() => expect(complaints, "the page complained").toEqual([]));
  await page.goto(server.resolvedUrls!.local[0]!);
  return page;
}
