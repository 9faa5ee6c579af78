import puppeteer, { type ElementHandle, type LaunchOptions, type Page } from "puppeteer-core";
import { vi } from "vitest";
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

/**
 * Without scripts Firefox calls no `requestAnimationFrame` callback. A new animation is pending
 * until a frame has been drawn, and that can be asked from outside.
 */
async function nextFrame(page: Page): Promise<void> {
  const animation = await page.evaluateHandle("document.documentElement.animate(null, 1)");
  await vi.waitUntil(() => animation.evaluate((it) => !(it as Animation).pending), {
    timeout: 20_000,
    interval: 10,
  });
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
    async settle() {
      // Chromium scrolls at once. Firefox scrolls to the caret in the frame after a key.
      if (engine === "firefox") await nextFrame(page);
    },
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
