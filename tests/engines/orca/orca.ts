import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { vi } from "vitest";
import { openDesktop } from "../drivers/desktop";

// Orca logs what it would say, so no audio is needed. It says nothing about keys or a page's text.
const CUSTOMIZATIONS = `
import orca.debug, orca.settings, orca.speech
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.speech.init = lambda: None
for name in ["enableKeyEcho", "sayAllOnLoad", "pageSummaryOnLoad", "enableBraille", "enableSound"]:
    setattr(orca.settings, name, False)
`;

/** Nothing marks the end of speech, so to count words we wait until the log is this long still. */
const STILL_MS = 1_500;

export type Orca = Awaited<ReturnType<typeof startOrca>>;

export async function startOrca() {
  const desktop = await openDesktop({ ACCESSIBILITY_ENABLED: "1", GNOME_ACCESSIBILITY: "1" });
  const settings = join(desktop.home, ".local/share/orca");
  mkdirSync(settings, { recursive: true });
  writeFileSync(join(settings, "orca-customizations.py"), CUSTOMIZATIONS);
  const logPath = join(desktop.home, "orca.log");
  const log = () => readFileSync(logPath, "utf8");

  const speechSince = (start: number) =>
    [
      ...log()
        .slice(start)
        .matchAll(/SPEECH OUTPUT: '(.*?)'\s*(?:voice=|\{|\[|None|$)/gm),
    ]
      .map(([, words]) => words!.trim())
      .join(" | ");

  async function stillness() {
    for (let length = -1; length !== (length = log().length);) await setTimeout(STILL_MS);
  }

  desktop.start("openbox");
  desktop.start("orca", "--debug-file", logPath);
  await vi.waitUntil(
    () => {
      try {
        return speechSince(0).includes("Screen reader on");
      } catch {
        return false;
      }
    },
    { timeout: 90_000, interval: 200 },
  );

  return {
    desktop,
    stillness,

    /** Sends keys and clicks through the X server, where Orca sees them before the browser does. */
    async xdotool(...args: string[]) {
      await promisify(execFile)("xdotool", args, { env: desktop.env });
    },

    /** All that Orca says for an action. It first waits for `awaited`, if it should come. */
    async hear(action: () => Promise<unknown>, awaited: RegExp = /./): Promise<string> {
      await stillness();
      const start = log().length;
      await action();
      const deadline = Date.now() + 15_000;
      while (!awaited.test(speechSince(start)) && Date.now() < deadline) await setTimeout(100);
      await stillness();
      return speechSince(start);
    },
  };
}
