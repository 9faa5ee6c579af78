import { buildSync } from "esbuild";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { App } from "../support/app";
import { openApp } from "../support/open-app";
import { expectSameJourney, openVariant } from "./journey";
import { addForm, edit, read, writeVariants } from "./pet-app";
import { newest, oldest } from "./setups";

// These are the edits that docs/from-shadcn.md gives.
const translated = (form: string) =>
  edit(form, ['messages.join("\\n")', 'messages.map((text) => text.toUpperCase()).join("\\n")']);
const withOwnLabel = (form: string) =>
  edit(
    form,
    [
      '  const Label = asChild ? FormSlot : "label";\n',
      "  const Label = asChild ? FormSlot : OwnLabel;\n",
    ],
    [/^import /m, 'import { Label as OwnLabel } from "@/components/ui/label";\nimport '],
    [/"flex items-center [^"]+ (data-\[error)/, '"$1'],
  );
const withOlderLook = (form: string) =>
  edit(
    form,
    ['"grid gap-2"', '"space-y-2"'],
    [/"text-sm(?=[^"]* text-destructive)/, "$& font-medium"],
  );

const SERVER = `
import { renderToString } from "react-dom/server";
import { PetForm } from "./edited";
process.stdout.write(renderToString(<PetForm />));`;

describe.each([oldest, newest])("an app on $name", (setup) => {
  const app = new App();
  let manifest: string;
  const open = (prefix = "") =>
    openApp(app, { ...setup.vite(app, prefix), resolve: { tsconfigPaths: true } });

  afterAll(() => app.remove());
  beforeAll(async () => {
    await app.install(...setup.packages);
    manifest = read(app, "package.json");
    const { before, after } = await addForm(app, setup);
    writeVariants(app, {
      before,
      after,
      edited: translated(withOwnLabel(after)),
      olderBefore: withOlderLook(before),
      olderAfter: withOlderLook(withOwnLabel(after)),
    });
  });

  it("keeps its packages as they were, and compiles", async () => {
    expect(read(app, "package.json")).toBe(manifest);
    expect(await app.typeCheck(...setup.compilerFlags)).toBe("");
  });

  it("works and looks as it did, and takes edits to form.tsx", async () => {
    const page = await open();
    await expectSameJourney(page, "before", "after");
    await expectSameJourney(page, "olderBefore", "olderAfter");

    await openVariant(page, "edited");
    const region = await page.locator("[name=owner] ~ [aria-live]").first().elementHandle();
    await page.getByRole("button", { name: "Save" }).click();
    await expect.poll(() => region!.textContent()).toBe("ENTER AN OWNER");
    // The first on the page, though the photo was registered before it.
    const describedBy = () => page.locator(":focus").getAttribute("aria-describedby");
    await expect.poll(describedBy).toContain(await region!.getAttribute("id"));
  });

  it("links edited parts in server HTML, with no warning of ours", async () => {
    buildSync({
      stdin: { contents: SERVER, loader: "tsx", resolveDir: join(app.folder, "src") },
      tsconfig: join(app.folder, "tsconfig.json"),
      outfile: join(app.folder, "server.cjs"),
      bundle: true,
      platform: "node",
    });
    const html = await app.run(process.execPath, "server.cjs");
    // React Hook Form 7.55 causes a warning of its own in each component that calls `useForm`.
    const warned = [...html.matchAll(/Warning: .*\s+at (\w+)/g)].map((match) => match[1]);
    expect(warned).toEqual(setup === oldest ? ["PetForm", "Search"] : []);
    const input = /<input[^>]* name="owner"[^>]*>/.exec(html)![0];
    const attribute = (name: string) => new RegExp(` ${name}="([^"]+)"`).exec(input)![1];
    expect(html).toContain(`for="${attribute("id")}"`);
    expect(html).toContain(`id="${attribute("aria-describedby")}"`);
  });

  it("looks as it did under a Tailwind prefix", async () => {
    const { before, after } = await addForm(app, setup, setup.prefix);
    writeVariants(app, { before, after });
    await expectSameJourney(await open(setup.prefix), "before", "after");
  });
});
