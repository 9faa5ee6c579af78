import { scryptSync } from "node:crypto";
import { describe, test } from "vitest";
import { query } from "../support/database";
import type { Example } from "../support/example";
import { expect, MODES, Visit } from "../support/visit";
import { newAccount, PASSWORD, TAKEN } from "./sign-up";

const SHOWS_EMAIL = "Show my address in the list";

export function peopleScenarios(example: Example, databaseUrl: string) {
  const usersWith = (email: string, columns: string) =>
    query(databaseUrl, `SELECT ${columns} FROM User WHERE email = ?`, email);

  async function storeUser() {
    const { Name: name, Email: email } = newAccount();
    const body = new URLSearchParams({
      name,
      email,
      password: PASSWORD,
      confirmPassword: PASSWORD,
    });
    await fetch(`${example.url}/sign-up`, { method: "POST", body, redirect: "manual" });
    const [[id, hash]] = (await usersWith(email, "id, passwordHash")) as [[string, string]];
    return { id, name, email, hash, path: `/people/${id}` };
  }

  test("a password is stored as a salted hash", async () => {
    const [{ hash }, other] = [await storeUser(), await storeUser()];
    const [, N, r, p, salt, key] = hash.split("$") as string[];
    expect(scryptSync(PASSWORD, salt!, 32, { N: +N!, r: +r!, p: +p! }).toString("hex")).toBe(key);
    expect(other.hash).not.toBe(hash);
  });

  test.each(MODES.slice(0, 2))("of two racing sign-ups, one is saved, scripts %s", async (mode) => {
    const { Email } = newAccount();
    const visits = [
      await Visit.open(example, "/sign-up", mode),
      await Visit.open(example, "/sign-up", mode),
    ];
    const names: string[] = [];
    const waiting: (() => void)[] = [];
    for (const visit of visits) {
      const account = { ...newAccount(), Email };
      names.push(account.Name);
      await visit.fill(account);
      // Neither post leaves until both are ready.
      await visit.page.route(/\/sign-up/, async (route) => {
        await new Promise<void>((go) => waiting.push(go) >= 2 && waiting.forEach((go) => go()));
        await route.fallback();
      });
    }
    await Promise.all(visits.map((visit) => visit.submit("Create account")));
    for (const visit of visits)
      await expect(visit.summary.or(visit.heading("Welcome"))).toBeVisible();

    const saved = await usersWith(Email, "name");
    expect(saved).toHaveLength(1);
    const won = names.indexOf(saved[0]![0] as string);
    const loser = visits[1 - won]!;
    await expect(visits[won]!.heading("Welcome")).toBeVisible();
    await loser.expectError(loser.field("Email"), TAKEN);
    await loser.expectValues({ Name: names[1 - won]!, Email });
  });

  test.each(MODES.slice(0, 2))("a save changes only what was changed, scripts %s", async (mode) => {
    const [mentor, { email, path }] = [await storeUser(), await storeUser()];
    await query(
      databaseUrl,
      "UPDATE User SET headline = '', bio = ?, calendarToken = 'cal-s3cret', awayUntil = ? WHERE email = ?",
      "one\r\n\r\ntwo",
      "2030-07-01T12:45:12.345+00:00",
      email,
    );
    const before = await usersWith(email, "*");
    const visit = await Visit.open(example, path, mode);
    async function save() {
      await visit.submit("Save");
      await expect(visit.heading("People")).toBeVisible();
    }
    expect(await visit.page.content()).not.toContain("cal-s3cret");
    await expect(visit.field("Calendar token")).toHaveAccessibleDescription(/A value is stored/);
    await save();
    expect(await usersWith(email, "*")).toEqual(before);

    await visit.goTo(path);
    await visit.field("Team").selectOption("Support");
    const mentors = visit.page.getByRole("combobox", { name: "Mentor" });
    if (mode === "off") await mentors.selectOption(mentor.name);
    else {
      await mentors.fill(mentor.name);
      await visit.page.getByRole("option", { name: mentor.name }).click();
    }
    await visit.fill({ "Away until": "2030-07-01T14:00" });
    await visit.field("Remove the stored value").check();
    await save();
    expect(await usersWith(email, "teamId, mentorId, awayUntil, calendarToken, bio")).toEqual([
      [3, mentor.id, "2030-07-01T13:00:00.000+00:00", null, "one\r\n\r\ntwo"],
    ]);
  });

  describe.each(MODES)("profile by AutoForm, scripts %s", (mode) => {
    test("it refuses a taken address, saves, and clears what it saved", async () => {
      const { name, email, hash, path } = await storeUser();
      const stored = () => usersWith(email, "headline, digest, showsEmail");
      const visit = await Visit.open(example, path, mode);
      await visit.expectValues({ Name: name, Email: email, Headline: "", "Email digest": "Never" });
      expect(await visit.page.content()).not.toContain(hash.slice(-20));

      await visit.fill({ Email: "taken@example.com", Headline: "Bird watcher" });
      await visit.field("Email digest").selectOption("Weekly");
      await visit.field(SHOWS_EMAIL).check();
      await visit.submit("Save");
      await visit.expectError(visit.field("Email"), TAKEN);
      await expect(visit.summary).toBeFocused();

      await visit.fill({ Email: email });
      await visit.submit("Save");
      const entry = visit.page.getByRole("listitem").filter({ hasText: name });
      await expect(entry).toContainText(`Bird watcher · ${email}`);
      expect(await stored()).toEqual([["Bird watcher", "Weekly", 1]]);

      await visit.goTo(path);
      await visit.fill({ Headline: "" });
      await visit.field(SHOWS_EMAIL).uncheck();
      await visit.submit("Save");
      await expect(entry).toBeVisible();
      expect(await stored()).toEqual([[null, "Weekly", 0]]);
      expect(await (await fetch(`${example.url}/people`)).text()).not.toContain(email);
    });
  });
}
