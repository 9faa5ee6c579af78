import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { copyFile, packagesOf } from "../../registry/builder/copy-file";
import { items } from "../../registry/items/blocks";
import { root } from "../support/run";

/** The packages that a file loads at run time once it is copied into an app. */
function packagesBehind(path, seen = new Set()) {
  if (seen.has(path)) return [];
  seen.add(path);
  const copy = copyFile(path, "full");
  return [
    ...packagesOf(copy),
    ...copy.imports.flatMap((imported) => packagesBehind(imported, seen)),
  ];
}

test("every block is an item", () => {
  const folders = readdirSync(join(root, "registry/blocks"), { withFileTypes: true }).filter(
    (entry) => entry.isDirectory(),
  );
  expect(items.map(({ name }) => name).sort()).toEqual(folders.map(({ name }) => name).sort());
});

test.each([...items.map(({ name }) => `${name}/schema.ts`), "filter/read-filter.ts"])(
  "a server can import %s with Zod alone",
  (file) => {
    const packages = packagesBehind(`registry/blocks/${file}`);
    expect(new Set(packages)).toEqual(new Set(["zod"]));
  },
);
