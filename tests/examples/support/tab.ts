import type { Browser, Page, Request } from "playwright";
import { expect, onTestFinished } from "vitest";

export interface Site {
  url: string;
  browser: Browser;
  /** Tabs that no test is using, by whether they run scripts. A new one costs a process. */
  spareTabs: { on: Page[]; off: Page[] };
}

/** A tab until the running test ends. That test fails if the page logs an error or a warning. */
export async function borrowTab(site: Site, javaScriptEnabled: boolean) {
  const spare = site.spareTabs[javaScriptEnabled ? "on" : "off"];
  const page =
    spare.pop() ?? (await site.browser.newPage({ baseURL: site.url, javaScriptEnabled }));
  const posts: Request[] = [];
  const complaints: string[] = [];
  page.on("request", (request) => request.method() === "POST" && posts.push(request));
  page.on("pageerror", ({ message }) => complaints.push(message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) complaints.push(message.text());
  });

  onTestFinished(async ({ task }) => {
    page.removeAllListeners();
    await page.unrouteAll({ behavior: "ignoreErrors" });
    // A failed test may have left it offline or half loaded.
    if (task.result?.state === "fail") await page.close();
    else {
      // Or a visit to the address that it is at would restore what was typed there.
      await page.goto("about:blank");
      spare.push(page);
    }
    expect(complaints, "the page complained").toEqual([]);
  });
  return { page, posts, complaints };
}
