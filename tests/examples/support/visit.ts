import { randomUUID } from "node:crypto";
import type { Locator, Page, Request } from "playwright";
import { expect as strictExpect } from "playwright/test";
import { borrowTab, type Site } from "./tab";

/** Playwright's `expect`, which waits for a page to agree. */
export const expect = strictExpect.configure({ timeout: 15_000 });

/** When the page's scripts run. The late ones are held back until just before, or after, a submit. */
export const MODES = ["on", "off", "late, after typing", "late, after the reply"] as const;
export type Mode = (typeof MODES)[number];

/** The modes in which scripts handle the submit. */
export const SCRIPTED: Mode[] = ["on", "late, after typing"];

/** Tests share a server, so each makes its own data. */
export const unique = () => randomUUID().slice(0, 8);

/** One person in one tab. */
export class Visit {
  private release?: () => void;

  private constructor(
    readonly page: Page,
    readonly posts: Request[],
    readonly complaints: string[],
    readonly mode: Mode,
  ) {}

  static async open(site: Site, path: string, mode: Mode) {
    const tab = await borrowTab(site, mode !== "off");
    const visit = new Visit(tab.page, tab.posts, tab.complaints, mode);
    await visit.goTo(path);
    return visit;
  }

  async goTo(path: string) {
    if (this.mode.startsWith("late") && !this.release) {
      const released = new Promise<void>((resolve) => (this.release = resolve));
      await this.page.route(/\.(js|tsx?)(\?|$)/, async (route) => {
        await released;
        await route.fallback();
      });
    }
    await this.page.goto(path, { waitUntil: "domcontentloaded" });
    if (this.mode === "on") await this.hydrated();
    else await expect(this.page.locator("form[novalidate]")).toHaveCount(0);
  }

  /** A form leaves validation to the browser until it has hydrated. */
  private async hydrated() {
    await expect(this.page.locator("form:not([novalidate])")).toHaveCount(0);
  }

  /** Lets held scripts through, and waits until they have taken over. */
  async scriptsArrive() {
    if (!this.release) return;
    this.release();
    this.release = undefined;
    await this.hydrated();
  }

  /** Does something that submits the form. A plain post is followed to the page that answers it. */
  async submitBy(act: () => Promise<unknown>, { isLast = true } = {}) {
    if (this.mode === "late, after typing" && isLast) await this.scriptsArrive();
    if (this.mode !== "off" && !this.release) return void (await act());
    await Promise.all([this.page.waitForEvent("domcontentloaded"), act()]);
    if (isLast) await this.scriptsArrive();
  }

  submit(name: string) {
    return this.submitBy(() => this.button(name).click());
  }

  /** Presses a button that edits a list. Late scripts stay held. */
  press(name: string | RegExp) {
    return this.submitBy(() => this.button(name).click(), { isLast: false });
  }

  /** Submits while the network is down, and expects the form to say so. */
  async failOffline(name: string) {
    const { page } = this;
    await page.context().setOffline(true);
    await Promise.all([
      page.waitForEvent("requestfailed", (request) => request.method() === "POST"),
      this.submit(name),
    ]);
    await expect(this.summary).toContainText("The form could not be sent. Try again.");
    await expect(this.summary).toBeFocused();
    await page.context().setOffline(false);
    this.excuse(/ERR_INTERNET_DISCONNECTED|Failed to fetch/);
  }

  /** Drops what the page has rightly complained of so far. */
  excuse(expected: RegExp) {
    this.complaints.push(...this.complaints.splice(0).filter((text) => !expected.test(text)));
  }

  button(name: string | RegExp) {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string, within: Locator | Page = this.page) {
    return within.getByLabel(label, { exact: true });
  }

  async fill(texts: Record<string, string>) {
    for (const [label, text] of Object.entries(texts)) await this.field(label).fill(text);
  }

  get summary() {
    return this.page.getByRole("group", { name: "There is a problem" });
  }

  heading(name: string) {
    return this.page.getByRole("heading", { name, exact: true });
  }

  async expectValues(texts: Record<string, string>) {
    for (const [label, text] of Object.entries(texts)) {
      await expect(this.field(label), label).toHaveValue(text);
    }
  }

  async expectError(field: Locator, message: string) {
    await expect(field).toHaveAttribute("aria-invalid", "true");
    await expect(field).toHaveAccessibleDescription(new RegExp(message));
  }
}
