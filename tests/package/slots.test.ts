import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, it } from "vitest";

function elementsWithoutSlot(path, text) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const found: string[] = [];
  function visit(node) {
    if (ts.isJsxOpeningLikeElement(node) && /^[a-z][^.]*$/.test(node.tagName.getText())) {
      const names = node.attributes.properties.map(({ name }) => name?.getText());
      if (names.includes("className") && !names.includes("data-slot")) {
        found.push(`${path}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`);
      }
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return found;
}

it("finds an element with a class and no slot", () => {
  const text = '<p data-slot="a" className="m-0">\n<svg className="size-4" /></p>';
  expect(elementsWithoutSlot("a.tsx", text)).toEqual(["a.tsx:2"]);
});

it("gives each element with a class a data-slot, since styles.css reaches no others", () => {
  const paths = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".tsx"))
    .map((path) => `src/${path}`);
  expect(paths.flatMap((path) => elementsWithoutSlot(path, readFileSync(path, "utf8")))).toEqual(
    [],
  );
});
