import { readFileSync } from "node:fs";
import { join } from "node:path";
import tailwindcss from "@tailwindcss/vite";
import { afterAll, beforeAll, expect, it } from "vitest";
import { App, APP_COMPILER_OPTIONS } from "../support/app";
import { packedTarball } from "../support/built-package";
import { openApp } from "../support/open-app";
import {
  css,
  expectProfileFormStyled,
  expectProfileFormWorks,
  PROFILE_APP_PACKAGES,
  profileAppFiles,
} from "../support/profile-app";
import { shadcnTheme } from "../support/shadcn-theme";

const TAILWIND = '@import "tailwindcss" source(none); @import "formstead/tailwind.css";';
const STANDALONE = '@import "formstead/styles.css";';

const app = new App();
afterAll(() => app.remove());
beforeAll(async () => {
  app.write({
    ...profileAppFiles(),
    "tsconfig.json": { compilerOptions: APP_COMPILER_OPTIONS, include: ["src"] },
  });
  await app.install(await packedTarball(), "react-hook-form", ...PROFILE_APP_PACKAGES);
});

function openWith(styles) {
  app.write({ "src/app.css": styles });
  return openApp(app, { plugins: styles.includes("tailwindcss") ? [tailwindcss()] : [] });
}

it("type-checks an app, and our declarations with it", async () => {
  expect(await app.typeCheck("--skipLibCheck", "false")).toBe("");
});

it.each([
  ["Tailwind", TAILWIND],
  ["styles.css alone", STANDALONE],
  ["styles.css and an app's reset", `${STANDALONE} input, button, p { border: 0; margin: 9px }`],
])("runs a styled form, light and dark, with %s", async (_, styles) => {
  const page = await openWith(styles);
  await expectProfileFormStyled(page);
  await expectProfileFormWorks(page);

  const handle = page.getByRole("textbox", { name: "Handle" });
  const light = await css(handle, "background-color");
  await page.evaluate(() => document.documentElement.classList.add("dark"));
  expect(await css(handle, "background-color")).not.toBe(light);
});

it.each([
  ["Tailwind", `${TAILWIND} ${shadcnTheme.variables} ${shadcnTheme.mapping}`],
  ["styles.css alone", `${STANDALONE} ${shadcnTheme.variables}`],
])("takes the app's shadcn theme with %s", async (_, styles) => {
  const page = await openWith(styles);
  const button = page.getByRole("button");
  expect(await css(button, "background-color")).toBe(shadcnTheme.colours.primary);
  expect(await css(button, "border-radius")).toBe("14px");
});

it("restyles nothing of the app's with styles.css, whatever its classes are called", async () => {
  const page = await openWith("");
  const styles = readFileSync(join(app.folder, "node_modules/formstead/dist/styles.css"), "utf8");
  await page.evaluate(() => {
    const ours = [...document.querySelectorAll("[class]")].map(({ className }) => className);
    const tags = ["div", "p", "h1", "ul", "a", "input", "textarea", "button", "label"];
    // Inside one of our parts, where a selector for descendants would reach them too.
    const item = document.querySelector("[data-slot=form-item]")!;
    const parent = item.appendChild(document.createElement("div"));
    for (const tag of tags) {
      const own = Object.assign(document.createElement(tag), { className: ours.join(" ") });
      parent.append(own);
      own.toggleAttribute("data-own");
    }
  });
  const looks = () =>
    page.locator("html, body, [data-own]").evaluateAll((elements) =>
      elements.map((element) =>
        // Computed values, unlike getComputedStyle's, do not depend on the parts' new layout.
        [...element.computedStyleMap()]
          .filter(([name]) => !name.startsWith("--formstead-"))
          .map(([name, value]) => `${name}: ${value}`),
      ),
    );
  const before = await looks();
  await page.addStyleTag({ content: styles });
  expect(await css(page.getByRole("textbox", { name: "Handle" }), "height")).toBe("36px");
  expect(await looks()).toEqual(before);
});
