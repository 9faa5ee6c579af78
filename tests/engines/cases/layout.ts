import { expect } from "vitest";
import { button } from "../tab";
import type { Case } from "./case";

export const layoutCases: Case[] = [
  {
    title: "a long form in a short panel does not lengthen the page",
    modes: ["on", "off"],
    async run(tab) {
      await tab.open("fields", "panel");
      expect(await tab.ask("overflow")).toBeLessThanOrEqual(0);
      if (tab.scripts === "off") return;
      await tab.click(button("Save"));
      await expect.poll(() => tab.ask("focused")).toBe("There is a problem");
      expect(await tab.ask("overflow")).toBeLessThanOrEqual(0);
    },
  },
  {
    title: "one click reaches Cancel, though leaving the field brings a message",
    modes: ["on"],
    async run(tab) {
      await tab.open("contact", "onTouched");
      await tab.click({ name: "Town" });
      await tab.click(button("Cancel"));
      await expect.poll(() => tab.ask("text")).toMatch(/Enter your town.*Cancelled: 1/s);
    },
  },
  {
    title: "a date's text is in the middle of its box",
    modes: ["on"],
    async run(tab) {
      const day = { name: "Day" };
      await tab.open("fields");
      await tab.ask("autofill", day, "2027-03-10", ["input"]);
      await tab.ask("pointOf", day);
      await tab.settle();
      await tab.ask("measureInk", day, Buffer.from(await tab.screenshot()).toString("base64"));
      await expect.poll(() => tab.ask("inkOffset")).toBeLessThanOrEqual(2);
    },
  },
  {
    title: "a textarea grows with its text, and shrinks again",
    modes: ["on"],
    async run(tab) {
      const story = { name: "Story" };
      await tab.open("fields");
      const height = await tab.ask("heightOf", story);
      await tab.focus(story);
      await tab.press(...Array(6).fill("Enter"));
      await expect.poll(() => tab.ask("heightOf", story)).toBeGreaterThan(height + 40);
      await tab.press(...Array(6).fill("Backspace"));
      await expect.poll(() => tab.ask("heightOf", story)).toBeCloseTo(height, 0);
    },
  },
];
