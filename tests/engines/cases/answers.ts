import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import type { Target } from "../probe";
import type { Tab } from "../tab";

/** How a person answers one field of the page "fields", and what comes of it. */
export interface Answer {
  /** The field's first control. */
  control: string;
  /** The name of the group around it. */
  group?: string;
  /** Its error while it is blank. */
  error: string;
  enter(tab: Tab, target: Target): Promise<void>;
  shown: RegExp;
  value: unknown;
  /** A reply never brings it back, and a browser need not. */
  isWithheld?: boolean;
}

const PHOTO = fileURLToPath(new URL("../../../docs/picture.png", import.meta.url));

const typing = (text: string) => (tab: Tab, target: Target) => tab.fill(target, text);
const clicking = (name: string) => (tab: Tab) => tab.click({ name });

/** Chooses in a combobox, or in the select that it is until scripts run. */
export async function choose(tab: Tab, target: Target, label: string) {
  if ((await tab.ask("tagOf", target)) === "select") return tab.fill(target, label);
  await tab.fill(target, label.slice(0, 3));
  await tab.click({ name: label, role: "option" });
  // A list of several choices stays open, over the next field.
  if ((await tab.ask("attributeOf", target, "aria-expanded")) === "true") await tab.press("Escape");
}

export async function typeDay(tab: Tab, target: Target, parts: [string, string, string]) {
  await tab.focus(target);
  for (const [index, part] of parts.entries()) {
    // WebKit does not go on to the next part by itself.
    if (index && tab.engine === "webkit") await tab.press("ArrowRight");
    await tab.type(part);
  }
}

export const answers: Record<string, Answer> = {
  nickname: {
    control: "Nickname",
    error: "Enter a nickname",
    enter: typing("Ada"),
    shown: /^Ada$/,
    value: "Ada",
  },
  story: {
    control: "Story",
    error: "Tell a story",
    async enter(tab, target) {
      await tab.fill(target, "a");
      await tab.press("Enter");
      await tab.type("b");
    },
    shown: /^a\nb$/,
    value: "a\nb",
  },
  password: {
    control: "Password",
    error: "Enter a password",
    enter: typing("pw1"),
    shown: /^pw1$/,
    value: "pw1",
    isWithheld: true,
  },
  price: {
    control: "Price",
    error: "Enter a price",
    enter: typing("1.234,5"),
    shown: /^1\.?234,5$/,
    value: 1234.5,
  },
  day: {
    control: "Day",
    error: "Enter a day",
    enter: (tab, target) => typeDay(tab, target, ["03", "10", "2027"]),
    shown: /^2027-03-10$/,
    value: new Date("2027-03-10"),
  },
  stay: {
    control: "From",
    group: "Stay",
    error: "Enter a first day",
    async enter(tab, target) {
      await typeDay(tab, target, ["04", "01", "2027"]);
      await typeDay(tab, { ...target, name: "To" }, ["04", "05", "2027"]);
    },
    shown: /^2027-04-01, 2027-04-05$/,
    value: { from: "2027-04-01", to: "2027-04-05" },
  },
  reference: {
    control: "Reference",
    error: "Enter a reference",
    enter: typing("1234"),
    shown: /^12-?34$/,
    value: "12-34",
  },
  agreed: {
    control: "Agreed",
    error: "Agree to go on",
    enter: clicking("Agreed"),
    shown: /^Agreed$/,
    value: true,
  },
  alerts: {
    control: "Alerts",
    error: "Turn alerts on",
    enter: clicking("Alerts"),
    shown: /^Alerts$/,
    value: true,
  },
  floors: {
    control: "First",
    group: "Floors",
    error: "Tick a floor",
    enter: clicking("Second"),
    shown: /^Second$/,
    value: [2],
  },
  pets: {
    control: "Cat",
    group: "Pets",
    error: "Choose a pet",
    enter: clicking("Dog"),
    shown: /^Dog$/,
    value: "dog",
  },
  size: {
    control: "Size",
    error: "Choose a size",
    enter: typing("L"),
    shown: /^Large$/,
    value: "l",
  },
  volume: {
    control: "Volume",
    error: "Turn it up",
    async enter(tab, target) {
      await tab.focus(target);
      await tab.press("End");
    },
    shown: /^10$/,
    value: 10,
  },
  budget: {
    control: "Minimum",
    group: "Budget",
    error: "Raise the minimum",
    async enter(tab, target) {
      await tab.focus(target);
      await tab.press("ArrowRight");
    },
    shown: /^1, 10$/,
    value: [1, 10],
  },
  country: {
    control: "Country",
    error: "Choose a country",
    enter: (tab, target) => choose(tab, target, "Germany"),
    shown: /^Germany$/,
    value: "de",
  },
  languages: {
    control: "Languages",
    error: "Choose a language",
    enter: (tab, target) => choose(tab, target, "Polish"),
    shown: /^Polish$/,
    value: ["pl"],
  },
  topics: {
    control: "Topics",
    error: "Add a topic",
    enter: typing("a,b"),
    shown: /^a, ?b$/,
    value: ["a", "b"],
  },
  otp: {
    control: "Code",
    error: "Enter the code",
    enter: typing("012345"),
    shown: /^012345$/,
    value: "012345",
    isWithheld: true,
  },
  photo: {
    control: "Photo",
    error: "Choose a photo",
    enter: (tab, target) => tab.upload(target, PHOTO),
    shown: /picture\.png/,
    value: expect.objectContaining({ name: "picture.png", type: "image/png" }),
    isWithheld: true,
  },
};

export const all = Object.values(answers);
export const withheld = all.filter(({ isWithheld }) => isWithheld);
export const kept = all.filter(({ isWithheld }) => !isWithheld);

/** What the server must get once every field is answered. */
export const values = Object.fromEntries(
  Object.entries(answers).map(([name, { value }]) => [name, value]),
);

export const targetOf = ({ control, group }: Answer): Target => ({ name: control, within: group });

export async function enter(tab: Tab, chosen: Answer[]) {
  for (const answer of chosen) await answer.enter(tab, targetOf(answer));
}

export async function expectShown(tab: Tab, chosen: Answer[]) {
  for (const answer of chosen) {
    await expect
      .poll(() => tab.ask("shown", targetOf(answer)), { message: answer.control })
      .toMatch(answer.shown);
  }
}
