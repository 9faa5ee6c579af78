import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright";
import { registryItemSchema } from "shadcn/schema";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { writeRegistry } from "../../registry/builder/write-registry";
import { launchOptions } from "../support/chromium";
import { bin, root, run } from "../support/run";
import { serve } from "./served";

const folder = mkdtempSync(join(tmpdir(), "formstead-storybook-"));
const problems = [];
let host, base, browser, page;

beforeAll(async () => {
  await writeRegistry(join(folder, "r"));
  vi.stubEnv("REGISTRY_DIR", join(folder, "r"));
  await run(root, bin("storybook"), "build", "--quiet", "-o", join(folder, "site/some/path"));
  host = await serve(join(folder, "site"));
  base = `${host.origin}/some/path/`;
  browser = await chromium.launch(launchOptions());
  page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(base))
      problems.push(request.url());
  });
});

afterAll(async () => {
  await browser?.close();
  host?.server.close();
  rmSync(folder, { recursive: true, force: true });
});

const getJson = async (url) => (await fetch(new URL(url, base))).json();
const preview = () => page.frameLocator("#storybook-preview-iframe");

test.each(["r", "r/ui"])("serves every item of the registry under %s/", async (folder) => {
  const { items } = await getJson(`${folder}/registry.json`);
  expect(items.map(({ name }) => name)).toEqual(expect.arrayContaining(["form", "zod-form"]));
  for (const { name } of items) {
    expect(registryItemSchema.parse(await getJson(`${folder}/${name}.json`)).name).toBe(name);
  }
});

test("opens on the introduction, whose links lead to pages", async () => {
  await page.goto(base);
  await preview().getByRole("heading", { name: "Formstead", level: 1 }).waitFor();
  const links = await preview()
    .getByRole("link")
    .evaluateAll((all) => all.map((one) => one.href));
  const { entries } = await getJson("index.json");

  expect(links.length).toBeGreaterThan(5);
  expect(links.filter((link) => !link.startsWith(base) || !entries[link.split("/").pop()])).toEqual(
    [],
  );
});

test("the toolbar changes language, direction, tokens and light", async () => {
  const colourOf = (locator) => locator.evaluate((one) => getComputedStyle(one).backgroundColor);
  await page.getByRole("button", { name: /^Language/ }).click();
  await page.getByRole("option", { name: "Arabic (model-written)" }).click();
  const button = preview().getByRole("button", { name: "احجز مكانًا" });
  expect(await button.evaluate((one) => getComputedStyle(one).direction)).toBe("rtl");

  await page
    .getByRole("button", { name: /^Tokens/ })
    .first()
    .click();
  await page.getByRole("option", { name: "Harbour" }).click();
  await expect.poll(() => colourOf(button)).toBe("oklch(0.48 0.19 260)");
  const sidebarText = () =>
    page
      .locator("#fields")
      .evaluate((one) => getComputedStyle(one).color.match(/\d+/)[0])
      .then(Number);
  expect(await sidebarText()).toBeLessThan(128);
  await page.getByText("light theme").click();
  await expect.poll(() => colourOf(button)).toBe("oklch(0.76 0.12 252)");
  await expect.poll(sidebarText).toBeGreaterThan(128);
});

test("a component's page has props, working controls, source and commands", async () => {
  await page.goto(`${base}?path=/docs/fields-textfield--overview`);
  const row = preview().getByRole("row", { name: /^label\b/ });
  expect(await row.innerText()).toMatch(/Names the field\.\s+ReactNode/);

  const headings = await preview().getByRole("heading", { level: 2 }).allInnerTexts();
  expect(headings.filter((text) => /^(States|Props)$/.test(text))).toEqual(["States", "Props"]);

  await row.getByRole("textbox").fill("Nickname");
  await preview().getByRole("textbox", { name: "Nickname" }).first().waitFor();
  await preview().getByText("Show code").first().click();
  await preview()
    .locator("pre", { hasText: /from "formstead".*label="Nickname"/s })
    .waitFor();

  const commands = preview().locator("pre", { hasText: "npx shadcn add" });
  expect(await commands.first().innerText()).toContain("formstead/r/ui/text-field.json");
  const command = await preview()
    .locator("pre", { hasText: `npx shadcn add ${base}` })
    .last()
    .innerText();
  const items = await Promise.all(command.match(/http\S+/g).map(getJson));
  expect(items.map(({ name }) => name).sort()).toEqual(["text-field", "zod-form"]);
});

test("a field's controls set its value, error and layout, in the middle of the canvas", async () => {
  await page.goto(`${base}?path=/story/fields-textfield--default`);
  const input = preview().getByRole("textbox", { name: "Display name" });
  await page.locator("#control-value").fill("Night owl");
  await page.locator("#control-errorText").fill("That name is taken");
  await page.getByRole("radio", { name: "side" }).check();
  await preview().locator("[data-label-position=side]").getByText("That name is taken").waitFor();
  expect(await input.inputValue()).toBe("Night owl");

  await page.locator("#control-errorText").fill("");
  await expect.poll(() => input.getAttribute("aria-invalid")).not.toBe("true");
  await page.getByRole("radio", { name: "disabled" }).check();
  await expect.poll(() => input.isDisabled()).toBe(true);

  const offCentre = await input.evaluate(({ form }) => {
    const { left, right } = form.getBoundingClientRect();
    return Math.abs(left - (document.documentElement.clientWidth - right));
  });
  expect(offCentre).toBeLessThan(2);
});

test("a block's control has it filled in, sent and refused", async () => {
  await page.goto(`${base}?path=/story/blocks-checkout--default`);
  await page.getByRole("radio", { name: "refused" }).check();
  await preview().getByText("That did not work").waitFor();
  expect(await preview().getByLabel("Email").inputValue()).toBe("jo@example.com");
});

test("a theme from the editor colours other pages", async () => {
  await page.goto(`${base}?path=/story/guide-theme-editor--theme-editor`);
  await preview().getByRole("textbox", { name: "primary", exact: true }).fill("#1d5fd1");
  await page.goto(`${base}?path=/story/fields-textfield--default&globals=palette:yours`);
  const save = preview().getByRole("button", { name: "Save" });
  await expect
    .poll(() => save.evaluate((one) => getComputedStyle(one).backgroundColor))
    .toBe("rgb(29, 95, 209)");
});

test("a block's page has its files and its command", async () => {
  await page.goto(`${base}?path=/docs/blocks-sign-in--overview`);
  await preview()
    .getByRole("heading", { name: /schema\.ts/ })
    .waitFor();
  await expect
    .poll(() => preview().locator("body").innerText())
    .toContain(`npx shadcn add ${base}r/sign-in.json`);
});

test("nothing threw, and nothing was fetched from elsewhere", () => {
  expect(problems).toEqual([]);
});
