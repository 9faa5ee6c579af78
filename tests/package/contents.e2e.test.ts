import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { App } from "../support/app";
import { builtPackage, packedTarball } from "../support/built-package";
import { bin, root, run } from "../support/run";

let built: string;
beforeAll(async () => {
  built = await builtPackage();
});

const read = (...path) => readFileSync(join(...path), "utf8");

it("is clean under publint", async () => {
  const output = await run(root, bin("publint"), "run", await packedTarball(), "--strict");
  expect(output).toContain("All good!");
});

it("has the right types for every ESM consumer", async () => {
  const flags = ["--profile", "esm-only", "--no-definitely-typed", "--exclude-entrypoints"];
  const stylesheets = ["styles.css", "tailwind.css"];
  const output = await run(root, bin("attw"), await packedTarball(), ...flags, ...stylesheets);
  expect(output).toContain('"formstead/server"');
});

it('has a module and its types for each source file, with "use client" kept', () => {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" }).filter(
    (path) => /(?<!\.d)\.tsx?$/.test(path),
  );
  const isClient = (text) => /^"use client";$/m.test(text);
  expect(sources.filter((path) => isClient(read(root, "src", path)))).not.toEqual([]);
  for (const path of sources) {
    const output = join(built, "dist", path.replace(/\.tsx?$/, ""));
    expect(isClient(read(`${output}.js`)), path).toBe(isClient(read(root, "src", path)));
    expect(read(`${output}.d.ts`), path).not.toMatch(/"\.\.?\/[^"]*(?<!\.js)"/);
  }
});

it("carries the manual and the changelog, and each file that llms.txt leads to", async () => {
  const packed = (await run(root, "tar", "-tzf", await packedTarball())).split("\n");
  const linked = [...read(built, "llms.txt").matchAll(/^- \[.*?\]\((.+?)\)/gm)].map(
    ([, path]) => path,
  );
  expect(linked).toEqual(expect.arrayContaining(["docs/getting-started.md", "CHANGELOG.md"]));
  expect(["llms.txt", ...linked].filter((path) => !packed.includes(`package/${path}`))).toEqual([]);
});

it("gives every global name in styles.css our prefix", () => {
  const styles = read(built, "dist/styles.css");
  const names = [
    ...styles.matchAll(/(?<=[{;])--([\w-]+):/g),
    ...styles.matchAll(/@(?:property --|keyframes |layer )([\w-]+)/g),
  ].map(([, name]) => name);
  expect(names).toContain("formstead-primary");
  expect(names.filter((name) => !name.startsWith("formstead-"))).toEqual([]);
});

/** An app that has our package and these others, and no more. */
function appWithOnly(...packages) {
  const app = new App();
  onTestFinished(() => app.remove());
  cpSync(built, join(app.folder, "node_modules/formstead"), { recursive: true });
  for (const name of packages) {
    symlinkSync(join(root, "node_modules", name), join(app.folder, "node_modules", name));
  }
  return app;
}

it("loads formstead/server and formstead/prisma with no React", async () => {
  const script = `
    import "formstead/prisma";
    import { parseForm } from "formstead/server";
    import { z } from "zod";
    const schema = z.object({ age: z.number() });
    const { value } = await parseForm(new URLSearchParams("age=7"), { schema });
    console.log(JSON.stringify(value));`;
  const output = await appWithOnly("zod").run("node", "--input-type=module", "-e", script);
  expect(output).toBe('{"age":7}\n');
});

it("loads formstead/chain with no Zod", async () => {
  const styling = ["class-variance-authority", "tailwind-merge"];
  const app = appWithOnly("react", "react-dom", "react-hook-form", "@radix-ui", ...styling);
  const script = 'import { FormField } from "formstead/chain"; console.log(FormField.name);';
  expect(await app.run("node", "--input-type=module", "-e", script)).toBe("FormField\n");
});
