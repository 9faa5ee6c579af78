import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import library from "../../package.json" with { type: "json" };
import { root } from "../support/run";

describe.each(["mantine", "next", "react-router"])("examples/%s", (name) => {
  const read = (file: string) =>
    JSON.parse(readFileSync(join(root, "examples", name, file), "utf8"));
  const { packages } = read("package-lock.json");
  const { "node_modules/formstead": locked, ...others } = packages;

  // If this fails, run `npm run setup && npm install ./formstead.tgz && npm run setup` there.
  test("its lock file knows today's library, and holds it to no checksum", () => {
    const { version, dependencies, peerDependencies } = library;
    expect(locked).toMatchObject({ version, resolved: "file:formstead.tgz" });
    expect(locked.dependencies).toEqual(dependencies);
    expect(locked.peerDependencies).toEqual(peerDependencies);
    expect(locked.integrity).toBeUndefined();
  });

  test("its lock file names no registry", () => {
    expect(Object.keys(others).filter((path) => others[path].resolved)).toEqual([]);
  });

  test.each(Object.keys(library.peerDependencies))("it has one %s, the tested one", (peer) => {
    const copies = Object.keys(others).filter((path) => path.endsWith(`node_modules/${peer}`));
    expect(copies.map((path) => others[path].version)).toEqual([library.devDependencies[peer]]);
  });
});
