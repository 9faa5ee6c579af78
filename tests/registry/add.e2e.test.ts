import { cpSync } from "node:fs";
import tailwindcss from "@tailwindcss/vite";
import { afterAll, beforeAll, expect, it } from "vitest";
import released from "../../registry/released.json" with { type: "json" };
import { App } from "../support/app";
import { openApp } from "../support/open-app";
import {
  css,
  expectProfileFormStyled,
  expectProfileFormWorks,
  PROFILE_APP_PACKAGES,
  profileAppFiles,
} from "../support/profile-app";
import { reactCompiler } from "../support/react-compiler";
import { shadcnTheme } from "../support/shadcn-theme";
import { BLOCKS_PAGE, looksWithErrors } from "./blocks-page";
import { lintProblems } from "./lint";
import { itemPaths, shadcnAdd, shadcnAppFiles, sourcesOf, USUAL_LAYOUT } from "./shadcn-app";

const IMPORTS = `
import { Button } from "@/components/formstead/controls/button";
import { Checkbox } from "@/components/formstead/controls/checkbox";
import { Input } from "@/components/formstead/controls/input";
import { Textarea } from "@/components/formstead/controls/textarea";
import {
  Form, FormControl, FormDescription, FormField, FormItem, FormLabel, FormMessage,
} from "@/components/ui/form";`;

const RELEASED_IMPORTS = Object.entries(released.exports)
  .map(([place, names], index) => {
    const renamed = names.map((name) => `${name} as ${name}${index}`);
    const path = place.replace(/\.tsx?$/, "");
    return `export type { ${renamed.join()} } from "@/components/formstead/${path}";`;
  })
  .join("\n");

const app = new App();
let own: Record<string, string>;
let withForm: Record<string, string>;

afterAll(() => app.remove());
beforeAll(async () => {
  app.write({
    ...profileAppFiles(IMPORTS),
    ...shadcnAppFiles(USUAL_LAYOUT),
    "src/released.ts": RELEASED_IMPORTS,
  });
  await app.install(...PROFILE_APP_PACKAGES);
  own = sourcesOf(app);
  await shadcnAdd(app, ...(await itemPaths("form")));
  withForm = sourcesOf(app);
  await shadcnAdd(app, ...(await itemPaths()));
});

const open = (opened, ...plugins) =>
  openApp(opened, { plugins: [...plugins, tailwindcss()], resolve: { tsconfigPaths: true } });

it("overwrites none of the app's files, and nothing that an earlier item wrote", () => {
  expect(withForm).toMatchObject(own);
  expect(sourcesOf(app)).toMatchObject(withForm);
  expect(Object.keys(withForm)).toContain("components/ui/form.tsx");
});

it("compiles every item unedited, with each released name at its released path", async () => {
  expect(await app.typeCheck()).toBe("");
});

it("runs a form in the app's theme", async () => {
  const page = await open(app);
  expect(await css(page.getByRole("button"), "background-color")).toBe(shadcnTheme.colours.primary);
  await expectProfileFormStyled(page);
  await expectProfileFormWorks(page);
});

it("still updates errors and values when React Compiler compiles the copies", async () => {
  const memoised: string[] = [];
  const page = await open(app, reactCompiler(`${app.folder}/src/`, memoised));
  expect(memoised.join()).toContain("formstead/core/chain/");
  expect(memoised.join()).toContain("profile-form.tsx");
  await expectProfileFormWorks(page);
});

it("passes the ESLint set-ups of create-vite and create-next-app", async () => {
  const [vite, next] = await Promise.all([lintProblems(app, "vite"), lintProblems(app, "next")]);
  // The chain's file exports a hook beside components, and tells Vite's rule to allow that. Next
  // lacks the rule, and warns that the comment is not needed.
  const isExpected = (problem) => /\/form\.tsx:\d+ warning Unused eslint-disable/.test(problem);
  expect({ vite, next: next.filter((problem) => !isExpected(problem)) }).toEqual({
    vite: [],
    next: [],
  });
});

it("looks the same under a Tailwind prefix", async () => {
  const plain = app.sharingPackages();
  plain.write({ ...BLOCKS_PAGE, ...shadcnAppFiles(USUAL_LAYOUT) });
  cpSync(`${app.folder}/src/components`, `${plain.folder}/src/components`, { recursive: true });
  const prefixed = app.sharingPackages();
  prefixed.write({ ...BLOCKS_PAGE, ...shadcnAppFiles({ ...USUAL_LAYOUT, classPrefix: "tw" }) });
  await shadcnAdd(prefixed, ...(await itemPaths()));

  const expected = await looksWithErrors(await open(plain));
  const actual = await looksWithErrors(await open(prefixed));
  expect(expected.join()).toContain(`background-color: ${shadcnTheme.colours.primary}`);
  expect(actual).toHaveLength(expected.length);
  for (const [index, looks] of expected.entries()) {
    if (actual[index] !== looks) expect(actual[index].split("\n")).toEqual(looks.split("\n"));
  }
});
