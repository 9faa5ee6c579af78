import { expect } from "vitest";
import { all, answers, enter, values } from "./answers";
import type { Case } from "./case";

// A driven browser has no saved addresses or passwords, so a script plays the part.

const FILLED: Record<string, string> = {
  nickname: "Ada",
  story: "a\nb",
  password: "pw1",
  price: "1234,5",
  day: "2027-03-10",
  reference: "1234",
  size: "l",
  country: "Germany",
  otp: "012345",
};

export const autofillCases: Case[] = [["input", "change"], []].map((events) => ({
  title: `what autofill enters ${events.length ? "with" : "without"} events is sent`,
  modes: ["on"],
  async run(tab) {
    const filled = Object.keys(FILLED).map((name) => answers[name]!);
    await tab.open("fields");
    await enter(
      tab,
      all.filter((answer) => !filled.includes(answer)),
    );
    for (const [name, text] of Object.entries(FILLED)) {
      await tab.ask("autofill", { name: answers[name]!.control }, text, events);
    }
    expect(await tab.save()).toEqual(values);
  },
}));
