import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import * as client from "formstead";
import * as prisma from "formstead/prisma";
import * as server from "formstead/server";
import { root } from "../support/run";
import { typeErrors } from "../support/type-check";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (page: string) => readFileSync(join(root, page), "utf8");

/** Each block is a module. One that starts with `// file: name.ts` can be imported by the others. */
function examplesOf(page: string) {
  return [...read(page).matchAll(/^```(tsx?)\n(.*?)^```/gms)].map(([, language, code], index) => {
    const name = /^\/\/ file: (\S+)/.exec(code!)?.[1] ?? `example-${index + 1}.${language}`;
    return [`${page}.examples/${name}`, `${code}\nexport {};`];
  });
}

test("the code in the docs compiles", { timeout: 180_000 }, () => {
  const examples = pages.flatMap(examplesOf);
  expect(examples.length).toBeGreaterThan(pages.length);
  expect(typeErrors(Object.fromEntries(examples))).toEqual([]);
});

test.each(pages)("the links of %s lead somewhere", (page) => {
  const prose = read(page).replace(/^```.*?^```|`[^`\n]*`/gms, "");
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(root, target))) return true;
      const slug = (heading: string) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-");
      return (
        anchor &&
        ![...read(target).matchAll(/^#+ (.*)/gm)].some(([, heading]) => slug(heading!) === anchor)
      );
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the API page names every export, and the README every page", () => {
  const api = read("docs/api.md");
  expect(
    Object.keys({ ...client, ...server, ...prisma }).filter((name) => !api.includes(`\`${name}\``)),
  ).toEqual([]);
  expect(pages.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
