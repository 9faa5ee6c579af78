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
const [full, ui] = ["", "ui/"].map((path) => {
  const index = read(`${path}registry`);
  return { path: `r/${path}`, index, items: index.items.map(({ name }) => read(path + name)) };
});
rmSync(folder, { recursive: true });

const withoutExtension = (path) => path.replace(/\.tsx?$/, "");

describe.each([full, ui])("$path", ({ path, index, items }) => {
  it("has an index that is valid against shadcn's schema", () => {
    expect(registrySchema.safeParse(index).error).toBeUndefined();
  });

  describe.each(items)("$name", (item) => {
    it("is valid against shadcn's schema, titled and described", () => {
      expect(registryItemSchema.safeParse(item).error).toBeUndefined();
      expect(item.name).toMatch(/^[a-z\d]+(-[a-z\d]+)*$/);
      expect(item.title).not.toBe("");
      expect(item.description).toMatch(/\w.*\.$/);
    });

    it("names no version of a package, which would make the CLI move the app's", () => {
      expect(item.dependencies.filter((name) => /.@/.test(name))).toEqual([]);
    });

    it("carries or declares all that it imports", () => {
      const provided = [
        ...item.files.map(({ target }) => withoutExtension(target)),
        ...item.dependencies,
        "react",
        "react-dom",
        ...(path === ui.path ? ["formstead"] : []),
      ];
      for (const { target, content } of item.files) {
        for (const { fileName } of ts.preProcessFile(content).importedFiles) {
          const needed = fileName.startsWith(".")
            ? posix.join(posix.dirname(target), fileName)
            : fileName
                .replace(/^@\//, "@")
                .replace(/^((?:@(?!components)[^/]+\/)?[^@/]+)\/.*/, "$1");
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

  it("gives a path the same content in every item, so that adding one never asks to overwrite", () => {
    const contents = new Map();
    for (const { target, content } of items.flatMap(({ files }) => files)) {
      expect(contents.get(target) ?? content, target).toBe(content);
      contents.set(target, content);
    }
  });
});

it("makes the item form the chain alone", () => {
  const { files, dependencies } = full.items.find(({ name }) => name === "form");
  const isChain = (path) => /^(generated\/|src\/core\/chain\/|src\/ui\/(form|cn)\.)/.test(path);
  expect(files.map(({ path }) => path).filter((path) => !isChain(path))).toEqual([]);
  expect(dependencies).not.toContain("zod");
});

describe("the ui registry", () => {
  const files = ui.items.flatMap((item) => item.files);

  it("has each item of the full one", () => {
    expect(ui.items.map(({ name }) => name)).toEqual(full.items.map(({ name }) => name));
  });

  it("copies only markup and classes", () => {
    const paths = files.map(({ path }) => path);
    expect(paths.filter((path) => !/^(src\/ui|registry\/blocks|generated)\//.test(path))).toEqual(
      [],
    );
  });

  it("never makes the CLI ask npm for the package", () => {
    expect(ui.items.flatMap(({ dependencies }) => dependencies)).not.toContain("formstead");
  });

  it.for([
    { name: "text-field", maxFiles: 6, maxLines: 500 },
    { name: "sign-in", maxFiles: 20, maxLines: 1400 },
  ])("keeps $name within $maxFiles files and $maxLines lines", async (budget, { annotate }) => {
    const { files } = ui.items.find(({ name }) => name === budget.name);
    const lines = files.flatMap(({ content }) => content.trimEnd().split("\n")).length;
    await annotate(`${files.length} files, ${lines} lines`);
    expect(files.length).toBeLessThanOrEqual(budget.maxFiles);
    expect(lines).toBeLessThanOrEqual(budget.maxLines);
  });
});
