import tailwindcss from "@tailwindcss/vite";
import { afterAll, beforeAll, expect, it } from "vitest";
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
import { itemPaths, shadcnAdd, shadcnAppFiles, sourcesOf } from "./shadcn-app";

const IMPORTS = `
import { Button } from "@/components/formstead/controls/button";
import { Checkbox } from "@/components/formstead/controls/checkbox";
import { Input } from "@/components/formstead/controls/input";
import { Textarea } from "@/components/formstead/controls/textarea";
import {
  Form, FormControl, FormDescription, FormField, FormItem, FormLabel, FormMessage,
} from "@/components/ui/form";`;

const app = new App();
let own: Record<string, string>;
let withForm: Record<string, string>;

afterAll(() => app.remove());
beforeAll(async () => {
  const layout = { components: "components", ui: "components/ui", lib: "lib" };
  app.write({
    ...profileAppFiles(IMPORTS),
    ...shadcnAppFiles({ prefix: "@", rsc: false, ...layout }),
  });
  await app.install(...PROFILE_APP_PACKAGES);
  own = sourcesOf(app);
  await shadcnAdd(app, ...(await itemPaths("form")));
  withForm = sourcesOf(app);
  await shadcnAdd(app, ...(await itemPaths()));
});

const open = (...plugins) =>
  openApp(app, { plugins: [...plugins, tailwindcss()], resolve: { tsconfigPaths: true } });

it("overwrites none of the app's files, and nothing that an earlier item wrote", () => {
  expect(withForm).toMatchObject(own);
  expect(sourcesOf(app)).toMatchObject(withForm);
  expect(Object.keys(withForm)).toContain("components/ui/form.tsx");
});

it("compiles every item unedited", async () => {
  expect(await app.typeCheck()).toBe("");
});

it("runs a form in the app's theme", async () => {
  const page = await open();
  expect(await css(page.getByRole("button"), "background-color")).toBe(shadcnTheme.colours.primary);
  await expectProfileFormStyled(page);
  await expectProfileFormWorks(page);
});

it("still updates errors and values when React Compiler compiles the copies", async () => {
  const memoised: string[] = [];
  const page = await open(reactCompiler(`${app.folder}/src/`, memoised));
  expect(memoised.join()).toContain("formstead/core/chain/");
  expect(memoised.join()).toContain("profile-form.tsx");
  await expectProfileFormWorks(page);
});
