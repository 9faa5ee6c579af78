import { readdirSync } from "node:fs";
import { expect, it } from "vitest";
import { indexLine, llmsIndex } from "../../.config/builder/llms";

it.each([
  ["It needs Zod 4.3. More follows.", "It needs Zod 4.3."],
  ["Call `a. b()` from\n[the form](forms.md). More.", "Call `a. b()` from the form."],
  ["```sh\n# a comment\n\nnpm test\n```\n\n## Part\n\n| a |\n\nRun this:", "Run this."],
])("takes the first sentence of %j", (body, sentence) => {
  expect(indexLine("docs/a.md", `# Title\n\n${body}\n`)).toBe(`- [Title](docs/a.md): ${sentence}`);
});

it("names a page that has no sentence", () => {
  expect(() => indexLine("docs/a.md", "# Title\n")).toThrow("docs/a.md needs a title and");
});

it("lists every page of the manual", () => {
  const index = llmsIndex();
  const pages = readdirSync("docs", { recursive: true }).filter((name) => name.endsWith(".md"));
  expect(pages.filter((name) => !index.includes(`](docs/${name}): `))).toEqual([]);
});
