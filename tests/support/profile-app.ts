import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Locator, Page } from "playwright";
import { expect } from "vitest";
import { pageHtml } from "./open-app";
import { root } from "./run";

const MAIN = `
import { StrictMode, useState } from "react";
import { createRoot } from "react-dom/client";
import "./app.css";
import { ProfileForm } from "./profile-form";

function Page() {
  const [saved, setSaved] = useState<object>();
  return <><ProfileForm onSave={setSaved} /><pre>{JSON.stringify(saved)}</pre></>;
}
createRoot(document.getElementById("root")!).render(<StrictMode><Page /></StrictMode>);
`;

/** What a profile app installs, apart from Formstead and React Hook Form. */
export const PROFILE_APP_PACKAGES = [
  "react",
  "react-dom",
  "@types/react",
  "@types/react-dom",
  "zod",
  "@hookform/resolvers",
  "tailwindcss",
];

/** An app around the Storybook's profile form. `imports` replaces its import from "formstead". */
export function profileAppFiles(imports?: string): Record<string, string> {
  const form = readFileSync(join(root, "stories/forms/profile-form.tsx"), "utf8");
  return {
    "index.html": pageHtml("/src/main.tsx"),
    "src/css.d.ts": 'declare module "*.css";',
    "src/main.tsx": MAIN,
    "src/profile-form.tsx": imports
      ? form.replace(/import {[^}]+} from "formstead";/, imports)
      : form,
  };
}

/** One computed CSS property. */
export function css(element: Locator, property: string): Promise<string> {
  return element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), property);
}

function descriptionOf(control: Locator): Promise<string> {
  return control.evaluate((node) =>
    (node.getAttribute("aria-describedby")?.split(" ") ?? [])
      .map((id) => document.getElementById(id)!.textContent)
      .join(" "),
  );
}

/** An invalid submit, a fix and a valid submit. */
export async function expectProfileFormWorks(page: Page): Promise<void> {
  const handle = page.getByRole("textbox", { name: "Handle" });
  const agreed = page.getByRole("checkbox", { name: "I accept the guidelines" });
  const save = page.getByRole("button", { name: "Save profile" });
  const validBorder = await css(handle, "border-top-color");

  await save.click();
  await expect.poll(() => descriptionOf(handle)).toContain("Use at least 2 characters");
  await expect.poll(() => handle.evaluate((node) => node === document.activeElement)).toBe(true);
  expect(await descriptionOf(agreed)).toContain("Accept the guidelines to continue");
  expect(await css(handle, "border-top-color")).not.toBe(validBorder);
  expect(await page.locator("pre").textContent()).toBe("");

  await page.keyboard.type("nightowl");
  await expect.poll(() => descriptionOf(handle)).toBe("Shown on your profile.");
  expect(await handle.inputValue()).toBe("nightowl");
  expect(await css(handle, "border-top-color")).toBe(validBorder);
  await page.getByRole("textbox", { name: "Bio" }).fill("Keeps bees.");
  await agreed.check();
  await save.click();
  const saved = JSON.stringify({ handle: "nightowl", bio: "Keeps bees.", agreed: true });
  await expect.poll(() => page.locator("pre").textContent()).toBe(saved);
}

/** Sizes and colours that no browser gives a form by itself. */
export async function expectProfileFormStyled(page: Page): Promise<void> {
  const handle = page.getByRole("textbox", { name: "Handle" });
  const hint = page.getByText("Shown on your profile.");
  expect(await handle.boundingBox()).toMatchObject({ width: 384, height: 36 });
  expect(await page.getByRole("checkbox").boundingBox()).toMatchObject({ width: 16, height: 16 });
  expect(await page.getByRole("button").boundingBox()).toMatchObject({ height: 36 });
  expect(await css(handle, "border-top")).toMatch(/^1px solid/);
  expect(await css(handle, "border-radius")).not.toBe("0px");
  expect(await css(handle, "font-family")).toBe(await css(page.locator("body"), "font-family"));
  expect(await css(hint, "margin")).toBe("0px");
  expect(await css(hint, "color")).not.toBe(await css(page.locator("body"), "color"));

  const label = (await page.getByText("I accept the guidelines").boundingBox())!;
  const beneath = (await page.getByText("Be kind").boundingBox())!;
  expect(label.x).toBeGreaterThan((await page.getByRole("checkbox").boundingBox())!.x);
  expect(beneath.x).toBe(label.x);
  expect(beneath.y).toBeGreaterThan(label.y);
}
