import { randomUUID } from "node:crypto";
import { expect, vi } from "vitest";
import type { Driver, Engine, Key } from "./drivers/driver";
import type * as probe from "./probe";
import type { Target } from "./probe";
import type { PageName } from "./site/pages";
import type { Site } from "./site/server";

type Probe = typeof probe;

/** With "late", a page's scripts wait until the case calls `hydrate`. */
export type Scripts = "on" | "off" | "late";

interface TabOptions {
  engine: Engine;
  scripts: Scripts;
  driver: Driver;
  site: Site;
  probeSource: string;
}

export type Tab = ReturnType<typeof openTab>;

export const button = (name: string): Target => ({ name, role: "button" });
export const link = (name: string): Target => ({ name, role: "link" });

const eventually = <Value>(attempt: () => Promise<Value>) =>
  vi.waitFor(attempt, { timeout: 20_000, interval: 30 });

/** What a person can do with a page, the same in every engine. Each step waits for what it needs. */
export function openTab({ engine, scripts, driver, site, probeSource }: TabOptions) {
  const call = (name: string, args: unknown[]) => `probe.${name}(...${JSON.stringify(args)})`;

  /** Calls a function of probe.ts in the page. */
  async function ask<Name extends keyof Probe>(name: Name, ...args: Parameters<Probe[Name]>) {
    const expression = `window.probe ? JSON.stringify({ answer: ${call(name, args)} }) : ""`;
    let reply = await driver.evaluate(expression);
    if (!reply) reply = await driver.evaluate(`(${probeSource}, ${expression})`);
    return JSON.parse(reply as string).answer as ReturnType<Probe[Name]>;
  }

  async function expectNoProblems() {
    expect((await ask("state")).problems, "The page's errors").toBeUndefined();
  }

  const arrival = (lastMark?: string) =>
    eventually(async () => {
      const state = await ask("state");
      if (lastMark) expect(state.left, "The page did not change").not.toBe(lastMark);
      const isHydrated = scripts === "on" && state.hasForm;
      expect(state).toMatchObject({ isLoaded: true, ...(isHydrated && { isHydrated }) });
    });

  /** Does something that leads to another page, and waits for that page. */
  async function navigate(action: () => Promise<unknown>) {
    await expectNoProblems();
    const mark = randomUUID();
    await ask("markVisit", mark);
    await action();
    await arrival(mark);
  }

  async function click(target: Target) {
    await driver.settle();
    await driver.click(...(await eventually(() => ask("pointOf", target))));
  }

  async function press(...keys: Key[]) {
    for (const key of keys) await driver.press(key);
  }

  const focus = (target: Target) => eventually(() => ask("focus", target));

  return {
    engine,
    scripts,
    ask,
    expectNoProblems,
    navigate,
    click,
    press,
    focus,
    type: driver.type,
    settle: driver.settle,
    screenshot: driver.screenshot,

    async open(page: PageName, variant?: string) {
      // The query makes each visit a new one, with nothing for the browser to restore.
      const query = new URLSearchParams({ visit: randomUUID() });
      if (variant) query.set("variant", variant);
      if (scripts === "late") query.set("late", "");
      await driver.go(`${site.origin}/${page}?${query}`);
      await arrival();
    },

    /** Lets late scripts load. In the other modes it does nothing. */
    async hydrate() {
      if (scripts !== "late") return;
      await ask("loadScripts");
      await eventually(async () => expect(await ask("state")).toMatchObject({ isHydrated: true }));
    },

    /** Types over what the control holds. In a closed select, typing chooses an option. */
    async fill(target: Target, text: string) {
      await focus(target);
      await driver.type(text);
    },

    upload: (target: Target, path: string) => driver.upload(call("find", [target]), path),
    leave: () => navigate(() => click(link("Leave"))),
    // The page may be gone before it can answer. If it has stayed, `navigate` fails.
    back: () => navigate(() => ask("back").catch(() => {})),
    reload: () => navigate(() => ask("reload").catch(() => {})),

    /** Presses Save, and gives the value that the server accepted. */
    async save() {
      site.saved.length = 0;
      await navigate(() => click(button("Save")));
      if (!site.saved.length) throw new Error(`The server refused: ${await ask("text")}`);
      return site.saved[0];
    },
  };
}
