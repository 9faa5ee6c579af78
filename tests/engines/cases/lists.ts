import { expect } from "vitest";
import { button, type Tab } from "../tab";
import type { Case } from "./case";
import { ANN, asShown, BOB, enterGuest, shownGuest } from "./guests";

/** Until scripts run, a list's button posts the form. */
async function edit(tab: Tab, name: string) {
  const click = () => tab.click(button(name));
  await ((await tab.ask("state")).isHydrated ? click() : tab.navigate(click));
}

export const listCases: Case[] = [
  {
    title: "rows are added, moved and removed with all their fields",
    modes: ["on", "off", "late"],
    async run(tab) {
      await tab.open("guests");
      await enterGuest(tab, 1, ANN);
      await edit(tab, "Add guest");
      await enterGuest(tab, 2, BOB);
      await tab.hydrate();
      await edit(tab, "Add guest");
      await edit(tab, "Move guest 2 up");
      await expect.poll(() => shownGuest(tab, 1)).toEqual(asShown(BOB));
      if (tab.scripts !== "off") {
        await expect.poll(() => tab.ask("focused")).toBe("Guests: Move guest 1 up");
      }
      await edit(tab, "Remove guest 3");
      expect(await tab.save()).toEqual({ outdoors: false, guests: [BOB, ANN] });
    },
  },
  {
    title: "Enter in a row saves the form, and presses none of the list's buttons",
    modes: ["on", "off"],
    async run(tab) {
      await tab.open("guests", "stored");
      await tab.fill({ name: "Name", within: "Guest 2" }, "Bob");
      await tab.navigate(() => tab.press("Enter"));
      expect(await tab.ask("state")).toMatchObject({ hasForm: false });
    },
  },
];
