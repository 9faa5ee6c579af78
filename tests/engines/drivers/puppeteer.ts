import puppeteer, { type ElementHandle, type LaunchOptions } from "puppeteer-core";
import { launchOptions } from "../../support/chromium";
import type { Desktop } from "./desktop";
import type { Driver, Settings } from "./driver";

const FIREFOX_OFFLINE = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "toolkit.telemetry.enabled": false,
};

function firefox({ hasScripts, hasPageCache }: Settings): LaunchOptions {
  return {
    browser: "firefox",
    executablePath: "/usr/bin/firefox-esr",
    extraPrefsFirefox: {
      ...FIREFOX_OFFLINE,
      "intl.locale.requested": "en-US",
      "javascript.enabled": hasScripts,
      "browser.sessionhistory.max_total_viewers": hasPageCache ? 2 : 0,
    },
  };
}

function chromium({ hasPageCache }: Settings, hasWindow: boolean): LaunchOptions {
  const { executablePath, args = [] } = launchOptions();
  return {
    executablePath,
    args: [
      ...args,
      "--no-sandbox",
      "--disable-gpu",
      "--lang=en-US",
      ...(hasPageCache ? [] : ["--disable-back-forward-cache"]),
      ...(hasWindow ? ["--force-renderer-accessibility"] : []),
    ],
  };
}

/** With a desktop the browser opens a window there, which a screen reader can read. */
export async function launchWithPuppeteer(
  engine: "firefox" | "chromium",
  settings: Settings,
  desktop?: Desktop,
): Promise<Driver> {
  const browser = await puppeteer.launch({
    ...(engine === "firefox" ? firefox(settings) : chromium(settings, !!desktop)),
    ...(desktop && { headless: false, env: desktop.env, defaultViewport: null }),
    timeout: 100_000,
  });
  // In Firefox's first tab the address bar keeps focus.
  const page = await browser.newPage();
  if (engine === "chromium") await page.setJavaScriptEnabled(settings.hasScripts);

  return {
    go: async (url) => void (await page.goto(url)),
    evaluate: (expression) => page.evaluate(expression),
    // These two scroll at once, and draw before they take a screenshot.
    settle: async () => {},
    click: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    async upload(expression, path) {
      const input = (await page.evaluateHandle(expression)) as ElementHandle<HTMLInputElement>;
      await input.uploadFile(path);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
