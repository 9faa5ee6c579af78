import { expect } from "vitest";
import { TAKEN } from "../site/server";
import { button, link } from "../tab";
import { all, answers, enter, expectShown, kept, values, withheld } from "./answers";
import type { Case } from "./case";

export const fieldCases: Case[] = [
  {
    title: "every field gives its value, and keeps it through the server's error",
    modes: ["on", "off", "late"],
    async run(tab) {
      await tab.open("fields");
      await enter(tab, all);
      await tab.fill({ name: "Nickname" }, TAKEN);
      await tab.hydrate();
      await tab.navigate(() => tab.click(button("Save")));
      await tab.hydrate();

      await expect.poll(() => tab.ask("focused")).toBe("There is a problem");
      await tab.click(link("Already taken"));
      await expect.poll(() => tab.ask("focused")).toBe("Nickname");
      await enter(tab, [answers.nickname!, ...withheld]);
      await expectShown(tab, kept);
      expect(await tab.save()).toEqual(values);
    },
  },
  {
    title: "every field works in a shadow root",
    modes: ["on", "late"],
    async run(tab) {
      await tab.open("fields", "shadow");
      if (tab.scripts === "on") {
        await tab.click(button("Save"));
        await expect.poll(() => tab.ask("focused")).toBe("There is a problem");
      }
      await enter(tab, all);
      await tab.hydrate();
      await expectShown(tab, all);
      await tab.press("Tab");
      await expect.poll(() => tab.ask("links")).toEqual([]);
      expect(await tab.save()).toEqual(values);
    },
  },
  {
    title: "every field works on a translated page",
    modes: ["on"],
    async run(tab) {
      await tab.open("fields");
      await tab.ask("translate");
      await tab.click(button("Save"));
      await expect.poll(() => tab.ask("links")).toEqual(all.map(({ error }) => error));
      await enter(tab, all);
      await expectShown(tab, all);
      await expect.poll(() => tab.ask("links")).toEqual([]);
      const text = await tab.ask("text");
      expect(all.filter(({ error }) => text.includes(error))).toEqual([]);
      expect(text).toContain("3 / 200");
      expect(await tab.save()).toEqual(values);
    },
  },
  {
    title: "a day is picked in the calendar, in a shadow root too",
    modes: ["on"],
    async run(tab) {
      for (const variant of [undefined, "shadow"]) {
        await tab.open("fields", variant);
        await enter(tab, [answers.day!]);
        await tab.click(button("Open calendar"));
        await expect.poll(() => tab.ask("focused")).toMatch(/March 10/);
        await tab.press("ArrowDown");
        await expect.poll(() => tab.ask("focused")).toMatch(/March 17/);
        await tab.press("Enter");
        await expect.poll(() => tab.ask("shown", { name: "Day" })).toBe("2027-03-17");
      }
    },
  },
  {
    title: "a name may hold a key with a dot",
    modes: ["on", "off", "late"],
    async run(tab) {
      const example = { name: "Example" };
      await tab.open("hosts");
      expect(await tab.ask("shown", example)).toBe("10.0.0.1");
      await tab.fill(example, "x");
      await tab.hydrate();
      const save = () => tab.click(button("Save"));
      await (tab.scripts === "off" ? tab.navigate(save) : save());
      await tab.click(link("Enter an address"));
      await expect.poll(() => tab.ask("focused")).toBe("Example");
      expect(await tab.ask("shown", example)).toBe("x");
      await tab.fill(example, "1.1.1.1");
      expect(await tab.save()).toEqual({ hosts: { "example.com": "1.1.1.1", local: "10.0.0.2" } });
    },
  },
];
