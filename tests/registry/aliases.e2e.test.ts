import { once } from "node:events";
import { rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { App, APP_COMPILER_OPTIONS } from "../support/app";
import { builtPackage } from "../support/built-package";
import { itemPaths, shadcnAdd, shadcnAppFiles, sourcesOf } from "./shadcn-app";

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
    app.install("react", "react-dom", "@types/react", "@types/react-dom"),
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

it("adds the chain where the aliases are the imports of package.json", async () => {
  rmSync(join(app.folder, "src"), { recursive: true });
  const layout = { components: "components", ui: "components/ui", lib: "lib", rsc: false };
  const files = shadcnAppFiles({ prefix: "#", ...layout });
  const imports = {
    "#components/*": "./src/components/*.tsx",
    "#lib/*": "./src/lib/*.ts",
    "#hooks/*": "./src/hooks/*.ts",
  };
  const manifest = JSON.parse(await readFile(join(app.folder, "package.json"), "utf8"));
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
