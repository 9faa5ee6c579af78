import { once } from "node:events";
import { rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { specsOf, VERSION_SETS } from "../floors/versions";
import { App, APP_COMPILER_OPTIONS } from "../support/app";
import { builtPackage } from "../support/built-package";
import { itemPaths, shadcnAdd, shadcnAppFiles, sourcesOf } from "./shadcn-app";

const FLOORS = {
  ...VERSION_SETS.full.packages,
  "@radix-ui/react-slot": "1.1.0",
  "react-day-picker": "9.7.0",
};

const app = new App();
const server = createServer(async (request, response) => {
  const file = join(await builtPackage(), "r", basename(request.url!));
  const json = await readFile(file).catch(() => undefined);
  response.writeHead(json ? 200 : 404, { "content-type": "application/json" }).end(json);
});

afterAll(() => {
  server.close();
  app.remove();
});

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  app.write({
    ...shadcnAppFiles({
      prefix: "~",
      components: "shared/widgets",
      ui: "design-system",
      lib: "shared/tools",
      rsc: true,
      registries: { "@formstead": `http://127.0.0.1:${server.address().port}/r/{name}.json` },
    }),
    "src/main.ts": 'export { Form, FormField, useFormField } from "~/design-system/form";',
  });
  await Promise.all([
    builtPackage(),
    app.install(...specsOf(FLOORS), "@types/react", "@types/react-dom"),
  ]);
});

it("adds the chain through a namespace, under other aliases, with all it needs", async () => {
  await shadcnAdd(app, "@formstead/form");
  expect(await app.typeCheck()).toBe("");
  expect(sourcesOf(app)["shared/widgets/formstead/core/chain/form-item.tsx"]).toMatch(
    /^"use client"/,
  );
});

it("adds every item there, and compiles unedited", async () => {
  const before = sourcesOf(app);
  await shadcnAdd(app, ...(await itemPaths()));
  expect(sourcesOf(app)).toMatchObject(before);
  expect(await app.typeCheck()).toBe("");
});

it("has moved no package that the app had at its floor", () => {
  const { dependencies } = JSON.parse(app.read("package.json"));
  for (const [name, version] of Object.entries(FLOORS)) {
    expect(dependencies[name], name).toBe(`^${version}`);
    expect(JSON.parse(app.read(`node_modules/${name}/package.json`)).version, name).toBe(version);
  }
  expect(dependencies).toHaveProperty("downshift");
});

it("adds the chain where the aliases are the imports of package.json", async () => {
  rmSync(join(app.folder, "src"), { recursive: true });
  const layout = { components: "components", ui: "components/ui", lib: "lib", rsc: false };
  const files = shadcnAppFiles({ prefix: "#", ...layout });
  const imports = {
    "#components/*": "./src/components/*.tsx",
    "#lib/*": "./src/lib/*.ts",
    "#hooks/*": "./src/hooks/*.ts",
  };
  const manifest = JSON.parse(app.read("package.json"));
  app.write({
    ...files,
    "components.json": JSON.stringify(files["components.json"]).replaceAll("#/", "#"),
    "package.json": { ...manifest, imports },
    "tsconfig.json": { compilerOptions: APP_COMPILER_OPTIONS, include: ["src"] },
    "src/main.ts": 'export { Form, FormField, useFormField } from "#components/ui/form";',
  });
  await shadcnAdd(app, ...(await itemPaths("form")));
  expect(await app.typeCheck()).toBe("");
});
