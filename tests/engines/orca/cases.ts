import { expect } from "vitest";
import type { Listener } from "./listener";

const ERRORS = ["Enter your name", "Choose an animal", "Tick a level"];

/** The phrases as often as they were spoken, in the order in which they were. */
const heard = (speech: string, ...phrases: string[]) =>
  speech.match(new RegExp(phrases.join("|"), "g")) ?? [];

async function submitBlank(person: Listener) {
  await person.open("spoken");
  await person.tabTo("Name");
  return person.press("Return", /Tick a level/);
}

const followsLink = (error: string, hint: string, focused: string) => async (person: Listener) => {
  await submitBlank(person);
  await person.tabTo(error);
  const speech = await person.press("Return", new RegExp(hint));
  expect(await person.tab.ask("focused")).toBe(focused);
  // In Firefox, Orca repeats a description that has changed since it last read that field.
  const times = person.tab.engine === "firefox" && focused === "Name" ? 2 : 1;
  for (const phrase of [error, hint]) expect(heard(speech, phrase)).toHaveLength(times);
};

export const cases: Record<string, (person: Listener) => Promise<void>> = {
  "summary: a failed submit says each error once, in order, and so does the next": async (
    person,
  ) => {
    const first = await submitBlank(person);
    expect.soft(first).toContain("There is a problem");
    expect.soft(heard(first, ...ERRORS)).toEqual(ERRORS);
    await person.tabTo("Name");
    expect(heard(await person.press("Return", /Tick a level/), ...ERRORS)).toEqual(ERRORS);
  },

  "link: a text field says its error and its hint": followsLink(
    "Enter your name",
    "As on your passport",
    "Name",
  ),
  "link: a radio group says its error and its hint": followsLink(
    "Choose an animal",
    "It will live with you",
    "Pet: Cat",
  ),
  "link: a checkbox group says its error and its hint": followsLink(
    "Tick a level",
    "There is no lift",
    "Floors: First",
  ),

  "no summary: Enter in the invalid field says its error once, each time": async (person) => {
    await person.open("contact");
    await person.tabTo("Name");
    for (let time = 1; time <= 3; time++) {
      const speech = await person.press("Return", /Enter your name/);
      expect.soft(heard(speech, "Enter your \\w+"), `Enter ${time}`).toEqual(["Enter your name"]);
    }
  },

  "no summary: the button says the first error once, each time": async (person) => {
    await person.open("contact");
    for (let time = 1; time <= 2; time++) {
      await person.tabTo("Save");
      const speech = await person.press("Return", /Enter your name/);
      expect.soft(heard(speech, "Enter your \\w+"), `Press ${time}`).toEqual(["Enter your name"]);
    }
  },

  "password: the button says the new state": async (person) => {
    await person.open("spoken");
    await person.tabTo("Show password");
    const shown = /password is (shown|visible)/i;
    const hidden = /password is hidden/i;
    expect.soft(await person.press("space", shown)).toMatch(shown);
    expect(await person.press("space", hidden)).toMatch(hidden);
  },

  "tags: they are heard on arrival, reached with arrows, and removed": async (person) => {
    await person.open("spoken");
    await person.tabTo("Story");
    expect.soft(await person.press("Tab", /plums/)).toMatch(/apples.*pears.*plums/);
    expect.soft(await person.press("Left", /plums/)).toContain("plums");
    expect.soft(await person.press("Left", /pears/)).toContain("pears");
    expect.soft(await person.press("Delete", /Removed/)).toContain("Removed pears");
    expect(await person.tab.ask("shown", { name: "Topics" })).toBe("apples, plums");
  },

  "count: it is silent on load, and spoken once after typing": async (person) => {
    expect.soft(await person.open("spoken")).not.toMatch(/characters|40/);
    await person.tabTo("Story");
    const speech = await person.type("abc", /37 characters left/);
    expect(heard(speech, "\\d+ characters? left", "\\d+ / 40")).toEqual(["37 characters left"]);
  },
};
