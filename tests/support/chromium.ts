import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type LaunchOptions } from "playwright";

const COMMANDS = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

// Chromium reads only the last `--disable-features`, so this repeats what we need of Playwright's.
const FEATURES_OFF = [
  // Two hidden pages for each window's address bar, which triple the cost of opening a tab.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  // These reach for the network.
  "AimEnabled",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PreconnectToSearch",
  // These get in the way of a driven browser.
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "PaintHolding",
  "ThirdPartyStoragePartitioning",
];

function findInstalled(): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...USUAL_PLACES, chromium.executablePath()].find((path) => existsSync(path));
}

function install(): void {
  const asDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  const command = asDebianRoot
    ? "apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-liberation"
    : "npx playwright install chromium";
  console.log(`No Chrome or Chromium found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

/** The browser for tests: `CHROME_PATH`, else one that is installed, else one that we install. */
export function chromiumPath(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (existsSync(chosen)) return chosen;
    throw new Error(`CHROME_PATH is "${chosen}", but there is no such file.`);
  }
  if (!findInstalled()) install();
  const found = findInstalled();
  if (found) return found;
  throw new Error(
    "The tests need Chrome or Chromium, and installing one failed. Install either " +
      "(for example `apt-get install chromium`), then put it on PATH or set CHROME_PATH to it.",
  );
}

/** Launch options for every browser that the tests start; they keep it off the network. */
export function launchOptions(): LaunchOptions {
  return {
    executablePath: chromiumPath(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-quic",
      `--disable-features=${FEATURES_OFF.join()}`,
    ],
  };
}
