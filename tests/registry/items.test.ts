import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { registryItemSchema, registrySchema } from "shadcn/schema";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { writeRegistry } from "../../registry/builder/write-registry";

const folder = mkdtempSync(join(tmpdir(), "formstead-registry-"));
await writeRegistry(folder);
const read = (name) => JSON.parse(readFileSync(join(folder, `${name}.json`), "utf8"));
const index = read("registry");
const items = index.items.map(({ name }) => read(name));
rmSync(folder, { recursive: true });

const withoutExtension = (path) => path.replace(/\.tsx?$/, "");

it("has an index that is valid against shadcn's schema", () => {
  expect(registrySchema.safeParse(index).error).toBeUndefined();
});

describe.each(items)("$name", (item) => {
  it("is valid against shadcn's schema, titled, described and versioned", () => {
    expect(registryItemSchema.safeParse(item).error).toBeUndefined();
    expect(item.name).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
    expect(item.title).not.toBe("");
    expect(item.description).toMatch(/\w.*\.$/);
    for (const dependency of item.dependencies) expect(dependency).toMatch(/.@\^\d/);
  });

  it("carries or declares all that it imports", () => {
    const provided = [
      ...item.files.map(({ target }) => withoutExtension(target)),
      ...item.dependencies.map((dependency) => dependency.replace(/@\^.*/, "")),
      "react",
      "react-dom",
    ];
    for (const { target, content } of item.files) {
      for (const { fileName } of ts.preProcessFile(content).importedFiles) {
        const needed = fileName.startsWith(".")
          ? posix.join(posix.dirname(target), fileName)
          : fileName.replace(/^@\//, "@").replace(/^((?:@(?!components)[^/]+\/)?[^@/]+)\/.*/, "$1");
        expect(provided, `${target} imports ${fileName}`).toContain(needed);
      }
    }
  });
});

it("writes outside its own folder only to replace ui/form.tsx", () => {
  const outside = items.flatMap(({ name, files }) =>
    files
      .filter(({ target }) => !target.startsWith("@components/formstead/"))
      .map(({ target }) => [name, target]),
  );
  expect(outside).toEqual([["form", "@ui/form.tsx"]]);
});

it("makes the item form the chain alone", () => {
  const { files, dependencies } = items.find(({ name }) => name === "form");
  const folders = new Set(files.map(({ path }) => posix.dirname(path)));
  expect([...folders].sort()).toEqual(["registry/home", "registry/ui", "src/chain", "src/lib"]);
  expect(dependencies.join()).not.toContain("zod");
});
