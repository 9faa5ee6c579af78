import { readdirSync, readFileSync } from "node:fs";
import manifest from "../../package.json" with { type: "json" };

/** Headings, tables, lists, pictures and comments are not sentences. */
const NOT_PROSE = /^(#|\||[-*] |\d+\. |!\[|<)/;

/** A page's line in the index: its title as a link, and its first sentence. */
export function indexLine(path: string, markdown: string): string {
  const text = markdown.replace(/^```.*?^```/gms, "");
  const title = /^# (.+)/m.exec(text)?.[1];
  const paragraph = text
    .split(/\n\s*\n/)
    .map((block) => block.trim())
    .find((block) => block && !NOT_PROSE.test(block));
  if (!title || !paragraph) throw new Error(`${path} needs a title and an opening sentence.`);

  // A page's links are relative to its own folder, so only their words are kept.
  const words = paragraph.replace(/\[([^\]]+)\]\([^)]+\)/g, "$1").replace(/\s+/g, " ");
  const sentence = /^(`[^`]*`|[^`])+?[.?!](?= |$)/.exec(words)?.[0] ?? words.replace(/:$/, ".");
  return `- [${title}](${path}): ${sentence}`;
}

/** The manual's pages, those in its subfolders too. */
function manualPages(): string[] {
  return readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`)
    .sort();
}

/** The text of llms.txt, which leads a coding assistant to the manual inside the package. */
export function llmsIndex(): string {
  const pages = manualPages().map((path) => indexLine(path, readFileSync(path, "utf8")));
  return `# Formstead

> ${manifest.description}

These pages describe version ${manifest.version}. Their paths start from the package's folder. Begin with docs/getting-started.md.

## Manual

${pages.join("\n")}

## Optional

- [Changelog](CHANGELOG.md): What changed in each version.
`;
}
