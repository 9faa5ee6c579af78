import { describe, test } from "vitest";
import type { Example } from "../support/example";
import { expect, unique, Visit, type Mode } from "../support/visit";
import { PASSWORD } from "./sign-up";

const STEPS = ["Account", "Workspace", "Team", "Review"];
const TAKEN = "Another workspace has this name";
const account = { Name: "Zoë", Email: "zoe@example.com", Password: PASSWORD };

export function onboardingScenarios(example: Example) {
  /** Tests share tabs, and so their drafts. */
  async function open(mode: Mode, query = "") {
    const visit = await Visit.open(example, "/", mode);
    if (mode !== "off") {
      await visit.page.evaluate(() => [localStorage, sessionStorage].forEach((it) => it.clear()));
    }
    const dialogs: string[] = [];
    const person = { agreesToLeave: true };
    visit.page.on("dialog", (dialog) => {
      dialogs.push(dialog.type());
      void (person.agreesToLeave ? dialog.accept() : dialog.dismiss());
    });
    await visit.goTo(`/onboarding${query}`);
    return { visit, dialogs, person };
  }

  const expectSteps = (visit: Visit, labels: string[]) =>
    expect(visit.page.locator("[data-step]").getByRole("heading", { level: 2 })).toHaveText(labels);

  async function next(visit: Visit, label: string) {
    await visit.button("Next").click();
    await expect(visit.heading(label)).toBeFocused();
  }

  async function fillWorkspace(visit: Visit, name: string) {
    await visit.fill({ "Workspace name": name });
    await visit.field("Just me").check();
  }

  describe("onboarding, scripts on", () => {
    test("it goes step by step, opens the step of the server's error, and ends with no warning", async () => {
      const { visit, dialogs } = await open("on");
      await visit.button("Next").click();
      await expect(visit.summary.getByRole("link")).toHaveCount(3);
      await visit.fill(account);
      await visit.field("Email").press("Enter");
      await expect(visit.heading("Workspace")).toBeFocused();
      await expect(visit.page).toHaveURL(/\?step=workspace$/);
      await fillWorkspace(visit, "Taken");
      await next(visit, "Team");
      await next(visit, "Review");
      await expect(visit.page.getByRole("definition").getByText("Just me")).toBeVisible();
      expect(visit.posts).toEqual([]);

      await visit.button("Finish").click();
      await visit.expectError(visit.field("Workspace name"), TAKEN);
      await expectSteps(visit, ["Workspace"]);
      await visit.fill({ "Workspace name": unique() });
      await visit.button("Review").click();
      await visit.button("Finish").click();
      await expect(visit.heading("Welcome")).toBeVisible();
      expect(dialogs).toEqual([]);
    });

    test("the browser's Back goes back a step, and a reload reopens the draft on its step", async () => {
      const { visit } = await open("on");
      await visit.fill(account);
      await next(visit, "Workspace");
      await visit.page.goBack();
      await expectSteps(visit, ["Account"]);
      await visit.page.goForward();
      await visit.fill({ "Workspace name": "Orchard" });

      await visit.page.reload();
      await visit.expectValues({ "Workspace name": "Orchard", Name: "Zoë", Password: "" });
      await expectSteps(visit, ["Workspace"]);
      await expect(visit.page).toHaveURL(/\?step=workspace$/);
    });

    test("an address past an invalid step is put right", async () => {
      const { visit } = await open("on", "?step=review");
      await expectSteps(visit, ["Account"]);
      await expect(visit.page).toHaveURL(/\?step=account$/);
    });

    test("a Link asks first while there are unsaved edits", async () => {
      const { visit, dialogs, person } = await open("on");
      const link = visit.page.getByRole("link", { name: "Contact" });
      await visit.fill({ Name: "Zoë" });
      person.agreesToLeave = false;
      await link.click();
      await expect(visit.page).toHaveURL(/\/onboarding$/);
      await visit.expectValues({ Name: "Zoë" });
      expect(dialogs).toEqual(["confirm"]);

      person.agreesToLeave = true;
      await link.click();
      await expect(visit.page).toHaveURL(/\/contact$/);
      expect(dialogs).toEqual(["confirm", "confirm"]);
    });
  });

  test("onboarding, scripts off: one long page keeps its text, and can be completed", async () => {
    const { visit } = await open("off");
    await expectSteps(visit, STEPS);
    await expect(visit.button("Next")).toBeHidden();
    await visit.fill(account);
    await fillWorkspace(visit, "Taken");
    await visit.submit("Finish");
    await visit.expectError(visit.field("Workspace name"), TAKEN);
    await expectSteps(visit, STEPS);
    await visit.expectValues({ Name: "Zoë", Email: account.Email });

    await visit.fill({ Password: PASSWORD, "Workspace name": unique() });
    await visit.submitBy(() => visit.field("Workspace name").press("Enter"));
    await expect(visit.heading("Welcome")).toBeVisible();
  });

  describe("onboarding, scripts late", () => {
    test("one step shows from the start, and an early Next is taken up", async () => {
      const { visit } = await open("late, after typing");
      await expectSteps(visit, ["Account"]);
      await expect(visit.button("Finish")).toBeHidden();
      await visit.fill(account);
      await visit.field("Email").press("Enter");
      await visit.button("Next").click();
      await visit.scriptsArrive();

      await expect(visit.heading("Workspace")).toBeFocused();
      await expectSteps(visit, ["Workspace"]);
      await visit.expectValues(account);
      expect(visit.posts).toEqual([]);
    });

    test("it can be sent without them, and the reply opens the step of its error", async () => {
      const { visit } = await open("late, after the reply");
      await visit.fill(account);
      await visit.button("Next").click();
      await expectSteps(visit, STEPS);
      await fillWorkspace(visit, "Taken");
      await visit.press("Finish");
      await expectSteps(visit, ["Workspace"]);

      await visit.scriptsArrive();
      await expect(visit.button("Back")).toBeVisible();
      await expectSteps(visit, ["Workspace"]);
      await visit.expectError(visit.field("Workspace name"), TAKEN);
      await visit.expectValues({ Name: "Zoë", "Workspace name": "Taken" });
    });
  });
}
