import { test } from "vitest";
import { run } from "../../support/run";
import type { Example } from "../support/example";
import { expect, Visit } from "../support/visit";
import { contactScenarios } from "./contact";
import { hydrationScenarios } from "./hydration";
import { signUpScenarios } from "./sign-up";

/** What holds for every example. `primary` is the colour that its own stylesheet sets. */
export function sharedScenarios(example: Example, primary: string) {
  signUpScenarios(example);
  contactScenarios(example);
  hydrationScenarios(example);

  test("the controls are styled, in the app's own colour", async () => {
    const visit = await Visit.open(example, "/sign-up", "on");
    await expect(visit.field("Name")).toHaveCSS("height", "36px");
    await expect(visit.button("Create account")).toHaveCSS("background-color", primary);
  });

  test("it type-checks", () => run(example.folder, "npm", "run", "typecheck"));
}
