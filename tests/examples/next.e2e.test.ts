import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { onboardingScenarios } from "./scenarios/onboarding";
import { sharedScenarios } from "./scenarios/shared";
import { startExample } from "./support/example";
import { expect, MODES, Visit } from "./support/visit";

const example = startExample("next", { flags: ["--hostname", "127.0.0.1"] });

sharedScenarios(example, "rgb(26, 77, 179)");
onboardingScenarios(example);

test.each(MODES.slice(0, 2))("a Server Component draws our Button, scripts %s", async (mode) => {
  const visit = await Visit.open(example, "/", mode);
  const link = visit.page.getByRole("link", { name: "Create an account" });
  await expect(link).toHaveAttribute("data-slot", "button");
  await link.click();
  await expect(visit.field("Confirm password")).toBeVisible();
});

test("the onboarding form has the block's schema", () => {
  const read = (path) => readFileSync(join(example.folder, path, "onboarding/schema.ts"), "utf8");
  expect(read("app")).toBe(read("../../registry/blocks"));
});

test("React Compiler has compiled the sign-up form", () => {
  const folder = join(example.folder, ".next/static/chunks");
  const chunk = readdirSync(folder)
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .find((code) => code.includes("Confirm password"));
  // The compiler's cache holds the constant button.
  expect(chunk).toMatch(/react\.memo_cache_sentinel[^;]{0,80}"Create account"/);
});
