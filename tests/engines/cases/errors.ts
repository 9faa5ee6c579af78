import { expect } from "vitest";
import { button, link, type Tab } from "../tab";
import { all } from "./answers";
import type { Case } from "./case";

const expectFocus = (tab: Tab, name: string) => expect.poll(() => tab.ask("focused")).toBe(name);

async function submitBlank(tab: Tab) {
  const save = () => tab.click(button("Save"));
  await (tab.scripts === "on" ? save() : tab.navigate(save));
  await tab.hydrate();
}

export const errorCases: Case[] = [
  {
    title: "the summary takes focus, lists every field in order, and each link leads to its field",
    modes: ["on", "off", "late"],
    async run(tab) {
      await tab.open("fields", "unguarded");
      await submitBlank(tab);
      await expectFocus(tab, "There is a problem");
      expect(await tab.ask("links")).toEqual(all.map(({ error }) => error));
      for (const { error, control, group } of all) {
        await tab.click(link(error));
        // A plain link cannot focus a fieldset, nor in Firefox a date. It leads to just before them.
        const isDate = (await tab.ask("attributeOf", { name: control }, "type")) === "date";
        const stopsShort = isDate ? tab.engine === "firefox" : !!group;
        if (stopsShort && tab.scripts === "off") await tab.press("Tab");
        await expectFocus(tab, group ? `${group}: ${control}` : control);
      }
    },
  },
  {
    title: "with no summary, the first invalid field takes focus, in a shadow root too",
    modes: ["on"],
    async run(tab) {
      for (const variant of [undefined, "shadow"]) {
        await tab.open("contact", variant);
        await tab.fill({ name: "Name" }, "Al");
        await tab.press("Enter");
        await expectFocus(tab, "Town");
      }
    },
  },
  {
    title: "closed details, and a tab that the app reveals, open for an invalid field",
    modes: ["on"],
    async run(tab) {
      for (const place of ["details", "tab"]) {
        await tab.open("concealed", place);
        await submitBlank(tab);
        await expectFocus(tab, "Street");
      }
    },
  },
  {
    title: "the summary's link opens closed details",
    modes: ["on", "off", "late"],
    async run(tab) {
      await tab.open("concealed", "details+summary");
      await submitBlank(tab);
      await expectFocus(tab, "There is a problem");
      await tab.click(link("Required"));
      await expectFocus(tab, "Street");
    },
  },
  {
    title: "the summary's link asks the app to reveal its tab",
    modes: ["on"],
    async run(tab) {
      await tab.open("concealed", "tab+summary");
      await submitBlank(tab);
      await tab.click(link("Required"));
      await expectFocus(tab, "Street");
    },
  },
  {
    title: "the form names each invalid field that stays hidden, or is not mounted",
    modes: ["on"],
    async run(tab) {
      for (const place of ["shut", "unmounted", "unmounted+summary"]) {
        await tab.open("concealed", place);
        await submitBlank(tab);
        await expect
          .poll(() => tab.ask("text"), { message: place })
          .toMatch(/Street.*Required.*Post code.*Required/is);
      }
    },
  },
];
