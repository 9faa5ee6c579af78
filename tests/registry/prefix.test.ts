import { readFileSync } from "node:fs";
import { transformTwPrefixes } from "@shadcn/registry/internal/transformers/transform-tw-prefix";
import { compile } from "tailwindcss";
import ts from "typescript";
import { expect, it } from "vitest";
import { modulesAt, parseModule } from "../../registry/builder/modules";

const tailwind = await compile(
  ["node_modules/tailwindcss/theme.css", "src/styles/theme.css"]
    .map((path) => readFileSync(path, "utf8"))
    .join("\n") + "@tailwind utilities;",
);
const known = new Map<string, boolean>();

function isUtility(word: string): boolean {
  // The compiler keeps what it has built, so its output grows only for a new utility.
  if (!known.has(word)) known.set(word, tailwind.build([]) !== tailwind.build([word]));
  return known.get(word)!;
}

/** "hidden" or "table" alone is more often a plain word. Nothing else looks like "px-2". */
function isClassList(text: string, isInClassName: boolean): boolean {
  const words = text.split(/\s+/).filter(Boolean);
  const utilities = words.filter(isUtility);
  if (utilities.some((word) => /[-:]/.test(word))) return true;
  return utilities.length === words.length && words.length >= (isInClassName ? 1 : 2);
}

/** The strings of Tailwind classes that the CLI leaves in a file when it adds a prefix. */
async function unprefixedClasses(path: string, source: string): Promise<string[]> {
  const config = { tailwind: { prefix: "tw", config: "" } };
  const found: string[] = [];
  function visit(node, isInClassName) {
    const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
    if (isText && isClassList(node.text, isInClassName)) found.push(`${path}: ${node.text}`);
    const isComparison = /^[!=]==$/.test(node.operatorToken?.getText() ?? "");
    const isClassName = /className$/i.test(node.name?.getText() ?? "");
    node.forEachChild((child) => visit(child, (isInClassName || isClassName) && !isComparison));
  }
  visit(parseModule(path, await transformTwPrefixes(source, { config })), false);
  return found;
}

it("finds the classes that the CLI misses", async () => {
  const source = `
    const shared = "px-2";
    <p hidden={a === "hidden"} className={cn("m-0", shared)} controlClassName="grow" />`;
  expect(await unprefixedClasses("a.tsx", source)).toEqual(["a.tsx: px-2", "a.tsx: grow"]);
});

// The CLI reaches a className that is a string, the arguments of a `cn` in a className, and `cva`.
it("writes every class where the CLI gives it the app's prefix", async () => {
  const paths = ["src/ui", "registry/blocks"].flatMap(modulesAt);
  const found = paths.map((path) => unprefixedClasses(path, readFileSync(path, "utf8")));
  expect((await Promise.all(found)).flat()).toEqual([]);
});
