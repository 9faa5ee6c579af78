import { build } from "esbuild";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { chromium, type Browser, type Page as Tab } from "playwright";
import { renderToString } from "react-dom/server";
import { afterAll, beforeAll, expect, test } from "vitest";
import { parseForm, type SubmissionResult } from "formstead/server";
import { launchOptions } from "../../support/chromium";
import { Page, schema } from "./page";

// Every field in one form that posts to a plain URL, in a browser that really has no scripts.

let script: string;
let browser: Browser;
const saved: unknown[] = [];

const html = (lastResult?: SubmissionResult) =>
  `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="root" data-result="${encodeURIComponent(JSON.stringify(lastResult ?? null))}">${renderToString(<Page lastResult={lastResult} />)}</div><script async src="/client.js"></script>`;

const server = createServer(async (request, response) => {
  if (request.url === "/client.js")
    return response.setHeader("content-type", "text/javascript").end(script);
  response.setHeader("content-type", "text/html");
  if (request.method === "GET") return response.end(html());
  const headers = { "content-type": request.headers["content-type"]! };
  const submission = await parseForm(
    new Request("http://localhost/", { method: "POST", headers, body: await buffer(request) }),
    { schema },
  );
  if (submission.status !== "success") return response.end(html(submission.reply()));
  if (submission.value.text === "taken")
    return response.end(html(submission.reply({ fieldErrors: { text: ["Taken"] } })));
  saved.push({ ...submission.value, photo: await submission.value.photo.text() });
  response.end("Saved");
});

beforeAll(async () => {
  const entryPoints = [`${import.meta.dirname}/client.tsx`];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    jsx: "automatic",
    write: false,
    logLevel: "error",
  });
  script = outputFiles[0]!.text;
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  browser = await chromium.launch(launchOptions());
});
afterAll(async () => {
  await browser.close();
  server.close();
});

const field = (tab: Tab, label: string) => tab.getByLabel(label, { exact: true }).first();

/** What a reply never brings back. */
async function fillWithheld(tab: Tab) {
  await field(tab, "Secret").fill("hunter2");
  await field(tab, "Code").fill("012345");
  await tab
    .locator("[type=file]")
    .setInputFiles({ name: "me.txt", mimeType: "text/plain", buffer: Buffer.from("me") });
}

async function fill(tab: Tab, hasScripts: boolean) {
  await field(tab, "Text").fill("taken");
  await field(tab, "Story").fill("Once\nmore");
  await field(tab, "Price").fill("1.234,5");
  await field(tab, "Day").fill("2026-03-10");
  await field(tab, "Agreed").check();
  await field(tab, "Alerts").uncheck();
  await tab.getByRole("checkbox", { name: "Two" }).check();
  await tab.getByRole("radio", { name: "Yes" }).check();
  await field(tab, "Size").selectOption("Two");
  await field(tab, "Volume").fill("7");
  if (hasScripts) {
    await field(tab, "City").fill("tw");
    await tab.getByRole("listbox").getByRole("option", { name: "Two" }).click();
  } else await field(tab, "City").selectOption("Two");
  await field(tab, "Tags").fill("red, grün");
  await fillWithheld(tab);
}

test.each(["on", "off", "late"])(
  "every field gives the same value with scripts %s, through a server error",
  async (mode) => {
    const tab = await browser.newPage({
      javaScriptEnabled: mode !== "off",
      timezoneId: "America/Los_Angeles",
    });
    const problems: string[] = [];
    tab.on(
      "console",
      (message) => /error|warning/.test(message.type()) && problems.push(message.text()),
    );
    tab.on("pageerror", (error) => problems.push(error.message));
    let release!: () => void;
    const released = new Promise<void>((resolve) => (release = resolve));
    await tab.route("**/client.js", (route) => released.then(() => route.continue()));
    const hydrated = async () =>
      mode !== "off" && (release(), await tab.waitForSelector("[data-ready]"));

    await tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, {
      waitUntil: "domcontentloaded",
    });
    if (mode === "on") await hydrated();
    await fill(tab, mode === "on");
    await hydrated();
    await tab.getByRole("button", { name: "Save" }).click();

    await tab.getByRole("link", { name: "Taken" }).waitFor();
    await hydrated();
    await expect
      .poll(() => tab.locator(":focus").getAttribute("data-slot"))
      .toBe("form-error-summary");
    expect(await tab.content()).not.toMatch(/hunter2|012345/);
    await tab.getByRole("link", { name: "Taken" }).click();
    await tab.locator(":focus").fill("free");
    await fillWithheld(tab);
    await tab.getByRole("button", { name: "Save" }).click();
    await tab.getByText("Saved").waitFor();

    expect(saved.splice(0)).toEqual([
      {
        text: "free",
        story: "Once\nmore",
        password: "hunter2",
        price: 1234.5,
        day: new Date("2026-03-10"),
        agreed: true,
        alerts: false,
        floors: [2],
        pets: true,
        size: 2,
        volume: 7,
        city: 2,
        tags: ["red", "grün"],
        otp: "012345",
        photo: "me",
      },
    ]);
    expect(problems).toEqual([]);
  },
);
