import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/run";
import { typeErrors } from "../support/type-check";
import { examplesOf, pages, read } from "./pages";

const examples = pages.flatMap((page) =>
  Object.entries(examplesOf(page)).map(([name, code]) => [
    `${page}.examples/${name}`,
    `${code}\nexport {};`,
  ]),
);

test("the code in the docs compiles", { timeout: 180_000 }, () => {
  expect(examples.length).toBeGreaterThan(pages.length);
  expect(typeErrors(Object.fromEntries(examples))).toEqual([]);
});

test("the code in the docs imports Zod as the docs advise", () => {
  const named = examples.filter(([, code]) => /import (type )?\{ z \}/.test(code!));
  expect(named.map(([path]) => path)).toEqual([]);
});

const withoutCode = (page: string) => read(page).replace(/^```.*?^```/gms, "");

/** The ids that GitHub gives a page's headings. */
function anchorsOf(page: string) {
  return [...withoutCode(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test.each(pages)("the links and pictures of %s lead somewhere", (page) => {
  const prose = withoutCode(page).replace(/`[^`\n]*`/g, "");
  const links = [...prose.matchAll(/(?:\]\(|<img src=")(?!https?:)([^)"#]*)#?([^)"]*)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README leads to every page", () => {
  const readme = read("README.md");
  expect(pages.slice(1).filter((page) => !readme.includes(`(${page})`))).toEqual([]);
});
