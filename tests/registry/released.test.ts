// registry/released.json records version 0.1.0. Whatever it names has to keep working.
import { posix } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { findExport } from "../../registry/builder/find-export";
import {
  modulesAt,
  packageEntry,
  parseModule,
  readModule,
  withoutExtension,
} from "../../registry/builder/modules";
import { HOME } from "../../registry/builder/targets";
import { buildRegistry } from "../../registry/builder/write-registry";
import released from "../../registry/released.json" with { type: "json" };

const registry = await buildRegistry("full");

/** The names that one file of an item exports, types too. */
function exportsAt(files, target): string[] {
  const file = files.find((one) => withoutExtension(one.target) === withoutExtension(target));
  return parseModule(file.target, file.content).statements.flatMap((statement) => {
    if (!ts.isExportDeclaration(statement)) {
      const isExported = statement.modifiers?.some((one) => one.getText() === "export");
      const declarations = statement.declarationList?.declarations ?? [statement];
      return isExported ? declarations.map(({ name }) => name.text) : [];
    }
    const { exportClause, moduleSpecifier } = statement;
    if (exportClause) return exportClause.elements.map(({ name }) => name.text);
    return exportsAt(files, posix.join(posix.dirname(target), moduleSpecifier.text));
  });
}

it.each(Object.entries(released.entryPoints))("%s exports all that it did", (entry, names) => {
  expect(names.filter((name) => !findExport(packageEntry(entry), name))).toEqual([]);
});

describe.each(Object.entries(released.items))("the item %s", (name, places) => {
  const { files } = registry.find((item) => item.name === name) ?? { files: [] };

  it("writes over each old file that has imports or a context", () => {
    const written = files.map(({ target }) => target.replace(HOME, ""));
    const stale = places.filter((place) => !written.includes(place));
    expect(stale.filter((place) => !released.selfContained.includes(place))).toEqual([]);
  });

  it("exports each name from the path that it did", () => {
    for (const place of places.filter((place) => place in released.exports)) {
      expect(exportsAt(files, HOME + place), place).toEqual(
        expect.arrayContaining(released.exports[place]),
      );
    }
  });
});

it("still exports the chain from the app's ui/form", () => {
  const { files } = registry.find(({ name }) => name === "form");
  expect(exportsAt(files, "@ui/form.tsx")).toEqual(
    expect.arrayContaining(released.exports["form.tsx"]),
  );
});

it("still gives each data-slot name to an element", () => {
  const slots = new Set<string>();
  function visit(node, isSlot) {
    if (isSlot && ts.isStringLiteral(node)) slots.add(node.text);
    const namesSlot = /^"?(data-)?slot"?$/.test(node.name?.getText() ?? "");
    node.forEachChild((child) => visit(child, isSlot || namesSlot));
  }
  for (const path of ["src/core", "src/ui"].flatMap(modulesAt)) visit(readModule(path), false);
  expect(released.slots.filter((slot) => !slots.has(slot))).toEqual([]);
});
