import { join } from "node:path";
import tailwindcss from "@tailwindcss/vite";
import { afterAll, beforeAll, expect, it } from "vitest";
import { App } from "../support/app";
import { packedTarball } from "../support/built-package";
import { openApp, pageHtml } from "../support/open-app";
import { css } from "../support/profile-app";
import { shadcnTheme } from "../support/shadcn-theme";
import { itemsIn, shadcnAdd, shadcnAppFiles, sourcesOf, USUAL_LAYOUT } from "./shadcn-app";

const MAIN = `
import { FormRoot, FormSubmit, useZodForm } from "formstead";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import * as z from "zod";
import { SignInForm } from "@/components/formstead/blocks/sign-in/sign-in-form";
import { TextField } from "@/components/formstead/fields/text-field";
import "./app.css";

const schema = z.object({ town: z.string().min(2, "Name a town") });

function Page() {
  const [saved, setSaved] = useState<object>();
  const form = useZodForm(schema);
  return (
    <>
      <SignInForm onSubmit={(values) => setSaved(values)} />
      <FormRoot form={form} onSubmit={(values) => setSaved(values)}>
        <TextField control={form.control} name="town" label="Town" />
        <FormSubmit>Move</FormSubmit>
      </FormRoot>
      <pre>{JSON.stringify(saved)}</pre>
    </>
  );
}
createRoot(document.getElementById("root")!).render(<Page />);
`;

/** An Input and a Button that take what shadcn's take. */
const OWN_CONTROLS = {
  "src/components/ui/input.tsx": `
    import type { ComponentProps } from "react";
    export function Input(props: ComponentProps<"input">) {
      return <input data-own="" {...props} />;
    }`,
  "src/components/ui/button.tsx": `
    import type { ComponentProps } from "react";
    interface Props extends ComponentProps<"button"> {
      variant?: "default" | "destructive" | "outline" | "secondary" | "ghost" | "link" | null;
      size?: "default" | "sm" | "lg" | "icon" | "icon-sm" | "icon-lg" | null;
      asChild?: boolean;
    }
    export function Button({ variant, size, asChild, ...props }: Props) {
      return <button data-own={[variant, size, asChild].join()} {...props} />;
    }`,
};

/** The whole text of the copied file after the swap, as docs/getting-started.md gives it. */
const swapped = (name) => `
import type { ComponentProps } from "react";
import { ${name} } from "@/components/ui/${name.toLowerCase()}";

export { ${name} };
export type ${name}Props = ComponentProps<typeof ${name}>;
`;

const app = new App();
const uiItems = (...names) => itemsIn(join(app.folder, "node_modules/formstead/r/ui"), ...names);
const open = () => openApp(app, { plugins: [tailwindcss()], resolve: { tsconfigPaths: true } });
let installed: string;
let own: Record<string, string>;

afterAll(() => app.remove());
beforeAll(async () => {
  app.write({
    ...shadcnAppFiles(USUAL_LAYOUT),
    ...OWN_CONTROLS,
    "src/components/ui/form.tsx": "export const mine = true;\n",
    "index.html": pageHtml("/src/main.tsx"),
    "src/css.d.ts": 'declare module "*.css";',
    "src/main.tsx": MAIN,
  });
  own = sourcesOf(app);
  const packages = ["react", "react-dom", "@types/react", "@types/react-dom", "tailwindcss"];
  await app.install(await packedTarball(), ...packages);
  installed = JSON.parse(app.read("package.json")).dependencies.formstead;
  await shadcnAdd(app, ...uiItems("sign-in"));
});

async function expectSignInWorks(page) {
  const email = page.getByRole("textbox", { name: "Email" });
  const submit = page.getByRole("button", { name: "Sign in" });
  await submit.click();
  await expect.poll(() => email.getAttribute("aria-invalid")).toBe("true");
  await expect.poll(() => email.evaluate((node) => node === document.activeElement)).toBe(true);

  await page.keyboard.type("ada@example.com");
  await page.getByRole("textbox", { name: "Password" }).fill("correct horse");
  await submit.click();
  await expect
    .poll(() => page.locator("pre").textContent())
    .toBe(JSON.stringify({ email: "ada@example.com", password: "correct horse", remember: false }));
}

it("runs a copied block in the app's theme, and a copied field in the package's FormRoot", async () => {
  const page = await open();
  const submit = page.getByRole("button", { name: "Sign in" });
  expect(await css(submit, "background-color")).toBe(shadcnTheme.colours.primary);
  await expectSignInWorks(page);

  const town = page.getByRole("textbox", { name: "Town" });
  await town.fill("X");
  await town.press("Enter");
  await page.getByText("Name a town").waitFor();
  await town.fill("Ghent");
  await town.press("Enter");
  await expect.poll(() => page.locator("pre").textContent()).toBe('{"town":"Ghent"}');
});

it("leaves the package as it was installed, and the app's files too but for the item form", async () => {
  await shadcnAdd(app, ...uiItems().filter((path) => !path.endsWith("/form.json")));
  expect(sourcesOf(app)).toMatchObject(own);
  expect(JSON.parse(app.read("package.json")).dependencies.formstead).toBe(installed);

  await shadcnAdd(app, ...uiItems("form"));
  expect(sourcesOf(app)["components/ui/form.tsx"]).toContain('from "formstead/core"');
});

it("compiles every item unedited", async () => {
  expect(await app.typeCheck()).toBe("");
});

it("takes the app's own Input and Button with an edit to one file each", async () => {
  app.write({
    "src/components/formstead/controls/input.tsx": swapped("Input"),
    "src/components/formstead/controls/button.tsx": swapped("Button"),
  });
  expect(await app.typeCheck()).toBe("");

  const page = await open();
  const controls = [
    page.getByRole("textbox", { name: "Email" }),
    page.getByRole("textbox", { name: "Password" }),
    page.getByRole("button", { name: "Sign in" }),
  ];
  for (const control of controls) expect(await control.getAttribute("data-own")).not.toBeNull();
  await expectSignInWorks(page);
});

it("lets the fields take their parts from the app's ui/form", async () => {
  app.write({
    "src/components/formstead/form.tsx": 'export * from "@/components/ui/form";',
    "src/components/ui/form.tsx": app
      .read("src/components/ui/form.tsx")
      .replace("font-medium", "font-black"),
  });
  const page = await open();
  expect(await css(page.locator("label", { hasText: "Email" }), "font-weight")).toBe("900");
});
