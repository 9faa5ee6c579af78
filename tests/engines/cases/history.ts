import { expect } from "vitest";
import { button, type Tab } from "../tab";
import { all, answers, enter, expectShown, kept, targetOf, values } from "./answers";
import type { Case } from "./case";
import { ANN, asShown, BLANK, BOB, enterGuest, shownGuest } from "./guests";

const { agreed, pets, size } = answers;

type Way = Pick<Case, "engines"> & { name: string; go(tab: Tab): Promise<void> };

/** The ways in which a browser loads a page anew and puts back what its inputs held. */
const WAYS: Way[] = [
  {
    name: "Back",
    async go(tab) {
      await tab.leave();
      await tab.back();
    },
  },
  { name: "a reload", engines: ["firefox"], go: (tab) => tab.reload() },
];

const OUTDOORS = { name: "Outdoors" };

/** The box outside the list shows that the browser has restored the page. */
const expectRestored = (tab: Tab) => expect.poll(() => tab.ask("shown", OUTDOORS)).toBe("Outdoors");

/**
 * WebKit saves no text that equals the `value` attribute, which React keeps up to date. It and
 * Chromium also look for a control by its name, which a combobox and tags give up once scripts run.
 */
const restoresEveryField = (tab: Tab) => tab.engine === "firefox" || tab.scripts === "off";

function casesOf({ name, engines, go }: Way): Case[] {
  async function comeBack(tab: Tab) {
    await go(tab);
    await tab.hydrate();
  }

  const cases: Case[] = [
    {
      title: `after ${name}, what is restored is sent`,
      modes: ["on", "off", "late"],
      async run(tab) {
        await tab.open("fields");
        await enter(tab, kept);
        await tab.hydrate();
        await comeBack(tab);
        await expectShown(tab, restoresEveryField(tab) ? kept : [agreed!, pets!, size!]);
        for (const answer of all) {
          const isBlank = /^(|0|0, 10)$/.test(await tab.ask("shown", targetOf(answer)));
          if (isBlank) await enter(tab, [answer]);
        }
        expect(await tab.save()).toEqual(values);
      },
    },
    {
      title: `after ${name}, rows that kept their places are restored`,
      modes: ["on"],
      async run(tab) {
        await tab.open("guests", "stored");
        await enterGuest(tab, 2, ANN);
        await tab.click(button("Add guest"));
        await comeBack(tab);
        await expect.poll(() => shownGuest(tab, 2)).toContain("Stays");
        const restored = restoresEveryField(tab) ? ANN : { meal: "Fish", stays: true };
        expect(await tab.save()).toMatchObject({
          guests: [
            { id: 1, ...BLANK },
            { id: 2, ...restored },
          ],
        });
      },
    },
    {
      title: `after ${name}, a removed row's values are in no row`,
      modes: ["on", "late"],
      async run(tab) {
        await tab.open("guests");
        await tab.hydrate();
        await tab.click(OUTDOORS);
        await enterGuest(tab, 1, ANN);
        await tab.click(button("Add guest"));
        await enterGuest(tab, 2, BOB);
        await tab.click(button("Remove guest 1"));
        // The second time, the browser has saved what the first time left.
        for (let time = 0; time < 2; time++) {
          await comeBack(tab);
          await expectRestored(tab);
          expect(await shownGuest(tab, 1)).toEqual(asShown(BLANK));
        }
        const autofill = await tab.ask("attributeOf", { name: "Name" }, "autocomplete");
        expect(autofill).toBe("name");
        expect(await tab.save()).toEqual({ outdoors: true, guests: [BLANK] });
      },
    },
    {
      title: `after ${name}, a moved row's values are not sent with another row's id`,
      modes: ["on"],
      async run(tab) {
        await tab.open("guests", "stored");
        await tab.click(OUTDOORS);
        await enterGuest(tab, 1, ANN);
        await tab.click(button("Move guest 1 down"));
        await comeBack(tab);
        await expectRestored(tab);
        expect(await tab.save()).toEqual({
          outdoors: true,
          guests: [
            { id: 1, ...BLANK },
            { id: 2, ...BLANK },
          ],
        });
      },
    },
  ];
  return cases.map((each) => ({ ...each, engines }));
}

export const historyCases: Case[] = [
  ...WAYS.flatMap(casesOf),
  {
    title: "Back after a post finds the form ready at once, and it posts again",
    modes: ["cached"],
    async run(tab) {
      await tab.open("contact");
      await tab.fill({ name: "Name" }, "Al");
      await tab.fill({ name: "Town" }, "Ely");
      await tab.ask("noteOnReturn", button("Save"));
      await tab.save();
      await tab.back();
      await expect.poll(() => tab.ask("noteOfReturn")).toBe("ready");
      await tab.fill({ name: "Town" }, "Rye");
      expect(await tab.save()).toEqual({ name: "Al", town: "Rye" });
    },
  },
  {
    title: "Back keeps edited rows as they were left, and their autofill",
    modes: ["cached"],
    async run(tab) {
      await tab.open("guests", "stored");
      await enterGuest(tab, 2, BOB);
      await tab.click(button("Remove guest 1"));
      await tab.leave();
      await tab.back();
      expect(await shownGuest(tab, 1)).toEqual(asShown(BOB));
      await expect
        .poll(() => tab.ask("attributeOf", { name: "Name" }, "autocomplete"))
        .toBe("name");
      expect(await tab.save()).toEqual({ outdoors: false, guests: [{ id: 2, ...BOB }] });
    },
  },
];
