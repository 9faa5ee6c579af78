import type { Tab } from "../tab";
import { choose } from "./answers";

// The rows of the page "guests".

export const ANN = { name: "Ann", age: 31, city: "Oslo", meal: "Fish", likes: ["a"], stays: true };
export const BOB = { name: "Bob", age: 42, city: "Rome", meal: "Veal", likes: ["b"], stays: false };
export const BLANK = { likes: [], stays: false };

type Guest = Partial<typeof ANN> & { likes: string[]; stays: boolean };

const LABELS = ["Name", "Age", "City", "Meal", "Likes", "Stays"];

export async function enterGuest(tab: Tab, position: number, guest: typeof ANN) {
  const field = (name: string) => ({ name, within: `Guest ${position}` });
  await tab.fill(field("Likes"), guest.likes.join());
  await tab.fill(field("Age"), `${guest.age}`);
  await choose(tab, field("City"), guest.city);
  await tab.fill(field("Meal"), guest.meal[0]!);
  if (guest.stays) await tab.click(field("Stays"));
  await tab.fill(field("Name"), guest.name);
}

export async function shownGuest(tab: Tab, position: number): Promise<string[]> {
  const shown: string[] = [];
  for (const name of LABELS)
    shown.push(await tab.ask("shown", { name, within: `Guest ${position}` }));
  return shown;
}

export function asShown({ name, age, city, meal, likes, stays }: Guest): string[] {
  return [name, age, city, meal, likes.join(), stays ? "Stays" : ""].map((part) => `${part ?? ""}`);
}
