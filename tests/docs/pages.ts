import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

// Not from a URL, because under jsdom `URL` is not Node's.
const root = join(import.meta.dirname, "../..");

export const read = (path: string) => readFileSync(join(root, path), "utf8");

/** The files beneath a folder, by their paths from the project's root. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => pattern.test(path));
}

export const pages = ["README.md", "CHANGELOG.md", ...filesIn("docs", /\.md$/)];

/** Pages whose examples import those of another page. */
const BUILDS_ON: Record<string, string> = { "docs/testing.md": "docs/first-form.md" };

/** Each block is a module. One that starts with `// file: name.ts` can be imported by the others. */
export function examplesOf(page: string): Record<string, string> {
  const own = [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(
    ([, language, code], index) => [
      /^\/\/ file: (\S+)/.exec(code!)?.[1] ?? `example-${index + 1}.${language}`,
      code!,
    ],
  );
  const base = BUILDS_ON[page];
  return { ...(base && examplesOf(base)), ...Object.fromEntries(own) };
}
