import { readFileSync } from "node:fs";
import { compile } from "tailwindcss";
import ts from "typescript";
import { parseModule } from "../../registry/builder/modules";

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

/** The strings of Tailwind classes with no prefix in these files, as `path: classes`. */
export function unprefixedClasses(files: Record<string, string>): string[] {
  return Object.entries(files).flatMap(([path, text]) => {
    const found: string[] = [];
    function visit(node, isInClassName) {
      const isText = ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node);
      if (isText && isClassList(node.text, isInClassName)) found.push(`${path}: ${node.text}`);
      const isComparison = /^[!=]==$/.test(node.operatorToken?.getText() ?? "");
      const isClassName = /className$/i.test(node.name?.getText() ?? "");
      node.forEachChild((child) => visit(child, (isInClassName || isClassName) && !isComparison));
    }
    visit(parseModule(path, text), false);
    return found;
  });
}
