import { describe, test } from "vitest";
import type { Example } from "../support/example";
import { expect, MODES, SCRIPTED, unique, Visit } from "../support/visit";

export const PASSWORD = "correct-horse-battery";
export const TAKEN = "This address is already registered";
export const passwords = { Password: PASSWORD, "Confirm password": PASSWORD };
export const newAccount = () => ({
  Name: `Zoë <b>${unique()}</b>`,
  Email: `${unique()}@example.com`,
  ...passwords,
});

export function signUpScenarios(example: Example) {
  describe.each(MODES)("sign-up, scripts %s", (mode) => {
    test("an invalid submit focuses a summary whose links lead to the fields", async () => {
      const visit = await Visit.open(example, "/sign-up", mode);
      // The browser's own checks let all of this pass.
      await visit.fill({
        Name: "  ",
        Email: "zoe@example",
        Password: PASSWORD,
        "Confirm password": "another-password",
      });
      await visit.submit("Create account");

      const errors = {
        Name: "Enter your name",
        Email: "Enter an email address, like name@example.com",
        "Confirm password": "The passwords do not match",
      };
      await expect(visit.summary.getByRole("link")).toHaveText(Object.values(errors));
      await expect(visit.summary).toBeFocused();
      expect(visit.posts).toHaveLength(SCRIPTED.includes(mode) ? 0 : 1);
      for (const [label, message] of Object.entries(errors)) {
        await visit.expectError(visit.field(label), message);
        await visit.summary.getByRole("link", { name: message }).click();
        await expect(visit.field(label)).toBeFocused();
      }

      if (mode === "off") return;
      await visit.fill({ Name: "Zoë" });
      await expect(visit.summary.getByRole("link")).toHaveText(Object.values(errors).slice(1));
      await expect(visit.field("Name")).toBeFocused();
    });

    test("a taken address is refused, the text stays, and another is accepted", async () => {
      const visit = await Visit.open(example, "/sign-up", mode);
      const { Name, Email } = newAccount();
      const replies: string[] = [];
      // Chromium keeps no body of a fetch that a script has streamed.
      await visit.page.route(/\/sign-up/, async (route) => {
        const isFetch = !route.request().isNavigationRequest();
        if (!isFetch || route.request().method() !== "POST" || replies.length)
          return route.fallback();
        const response = await route.fetch();
        replies.push(await response.text());
        await route.fulfill({ response });
      });
      await visit.fill({ Name, Email: "Taken@Example.com", ...passwords });
      await visit.submit("Create account");

      await expect(visit.summary.getByRole("link")).toHaveText([TAKEN]);
      await expect(visit.summary).toBeFocused();
      await visit.expectError(visit.field("Email"), TAKEN);
      await visit.expectValues({ Name, Email: "Taken@Example.com" });
      await visit.expectValues({ Password: SCRIPTED.includes(mode) ? PASSWORD : "" });
      const reply = replies[0] ?? (await (await visit.posts[0]!.response())!.text());
      expect(reply).toContain(TAKEN);
      for (const text of [reply, await visit.page.content(), visit.page.url()]) {
        expect(text).not.toContain(PASSWORD);
      }

      await visit.fill({ Email, ...passwords });
      await visit.submit("Create account");
      await expect(visit.heading("Welcome")).toBeVisible();
      await expect(visit.page).toHaveURL("/welcome");
      expect(visit.posts).toHaveLength(2);
    });

    test("Enter posts, and no password reaches a URL", async () => {
      const visit = await Visit.open(example, "/sign-up", mode);
      const urls: string[] = [];
      visit.page.on("request", (request) => urls.push(request.url()));
      await visit.fill(newAccount());
      await visit.submitBy(() => visit.field("Password").press("Enter"));

      await expect(visit.heading("Welcome")).toBeVisible();
      expect(visit.posts.map((post) => post.isNavigationRequest())).toEqual([
        !SCRIPTED.includes(mode),
      ]);
      expect(urls.join()).not.toContain(PASSWORD);
    });
  });

  describe.each(SCRIPTED)("sign-up, scripts %s", (mode) => {
    test("a dropped network gives a form error each time, and a retry works", async () => {
      const visit = await Visit.open(example, "/sign-up", mode);
      const account = newAccount();
      await visit.fill(account);
      await visit.scriptsArrive();
      await visit.failOffline("Create account");
      await visit.failOffline("Create account");
      await visit.expectValues(account);
      await visit.submitBy(() => visit.button("Create account").dblclick());
      await expect(visit.heading("Welcome")).toBeVisible();
      expect(visit.posts).toHaveLength(3);
    });
  });

  test("sign-up: until scripts load, the browser stops a blank form", async () => {
    const visit = await Visit.open(example, "/sign-up", "off");
    await visit.button("Create account").click();
    await expect(visit.field("Name")).toBeFocused();
    await expect(visit.page.locator("input:invalid")).toHaveCount(4);
    expect(visit.posts).toEqual([]);
  });

  test("sign-up: a mismatch shows beside blank fields, and clears from the first password", async () => {
    const visit = await Visit.open(example, "/sign-up", "on");
    await visit.fill({ Password: "another-password", "Confirm password": PASSWORD });
    await visit.submit("Create account");
    await visit.expectError(visit.field("Confirm password"), "The passwords do not match");
    await visit.fill({ Password: PASSWORD });
    await expect(visit.summary.getByRole("link")).toHaveText([
      "Enter your name",
      "Enter your email address",
    ]);
  });
}
