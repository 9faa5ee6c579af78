import { expect } from "vitest";
import type { PageName } from "../site/pages";
import type { Tab } from "../tab";
import type { Orca } from "./orca";

export type Listener = ReturnType<typeof listenTo>;

/** A person at the keyboard, with Orca. Keys have the names that xdotool gives them. */
export function listenTo(tab: Tab, orca: Orca) {
  async function hear(title: string, action: () => Promise<unknown>, awaited?: RegExp) {
    const speech = await orca.hear(action, awaited);
    console.log(`${title}: ${speech}`);
    return speech;
  }

  const focused = () => tab.ask("focused");

  async function step(key: string) {
    const before = await focused();
    await orca.xdotool("key", key);
    await expect.poll(focused).not.toBe(before);
  }

  return {
    tab,

    open: (page: PageName, variant?: string) =>
      hear("Load", async () => {
        await tab.open(page, variant);
        // Focus starts in the address bar. This is the page's margin, level with its top.
        await orca.xdotool("mousemove", "--sync", ...(await tab.ask("margin")), "click", "1");
      }),

    /** After a script's `focus()`, Orca may stay in browse mode and take text for commands. */
    async tabTo(name: string, key = "Tab") {
      for (let steps = 0; (await focused()) !== name; steps++) {
        expect(steps, `Tab does not reach "${name}"`).toBeLessThan(30);
        await step(key);
      }
    },

    press: (key: string, awaited?: RegExp) => hear(key, () => orca.xdotool("key", key), awaited),

    type: (text: string, awaited?: RegExp) =>
      hear(`"${text}"`, () => orca.xdotool("type", "--delay", "60", text), awaited),
  };
}
