import { build } from "esbuild";
import { readFile, writeFile } from "node:fs/promises";
import { format, resolveConfig } from "prettier";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fixture, generateProject } from "./support/project";

let project;
let code;
beforeAll(async () => {
  project = await generateProject("awkward.prisma");
  code = await readFile(project.path("forms/index.ts"), "utf8");
});
afterAll(() => project?.remove());

describe("prisma generate, on awkward names and hostile text", () => {
  test("exports schemas for each model and enum, less what is omitted", () => {
    const names = Object.keys(project.forms).filter((name) => name.endsWith("Schema"));
    expect(names.sort()).toEqual(
      [
        ...["Row", "Object", "Date", "Fläche"].flatMap((model) => [
          `${model}CreateSchema`,
          `${model}UpdateSchema`,
        ]),
        "LogCreateSchema",
        "RowCreateEnumSchema",
        "zEnumSchema",
      ].sort(),
    );
    expect(Object.keys(project.forms.LogCreateSchema.shape)).toEqual(["line"]);
  });

  test("comments, defaults and database names stay text", () => {
    const { RowCreateSchema: schema, RowConstraints } = project.forms;
    expect(schema.description).toBe('*/ throw new Error("model") /* `${process.exit(1)}`');
    expect(schema.shape.text.meta()).toEqual({
      title: '"); throw 1; ("',
      description: String.raw`"}); throw new Error("field"); ({" \ \n </script> // @ts-nocheck`,
    });
    const row = { constructor: "toString", class: "default", größe: 1 };
    expect(schema.parse(row)).toEqual({ ...row, text: '"); throw 1; //\n\\' });
    expect(RowConstraints.keys[1]).toMatchObject({ name: 'a"); throw 1; //', columns: ['*/"`'] });
  });

  test("the code compiles", async () => {
    expect(await project.typeErrors("forms/index.ts")).toBe("");
  });

  test("a browser bundle imports only Zod and keeps only the schema that it uses", async () => {
    const { outputFiles, metafile } = await build({
      stdin: {
        contents: `export { LogCreateSchema } from "./forms"`,
        resolveDir: project.path(""),
      },
      bundle: true,
      format: "esm",
      packages: "external",
      metafile: true,
      write: false,
    });
    const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
    expect(imports.map(({ path }) => path)).toEqual(["zod"]);
    expect(outputFiles[0].text).toContain("line:");
    expect(outputFiles[0].text).not.toMatch(/throw|toString|Date/);
  });
});

test("the schemas that the edit form's browser tests import are what the generator writes", async () => {
  const other = await generateProject("every-column.prisma");
  const written = await readFile(other.path("forms/index.ts"), "utf8");
  await other.remove();
  const options = { ...(await resolveConfig(import.meta.filename)), parser: "typescript" };
  await expect(await format(written, options)).toMatchFileSnapshot("fixtures/every-column.ts");
});

describe("mistakes", () => {
  test("a bad rule fails the command, names the column and keeps the last output", async () => {
    const schema = (await fixture("awkward.prisma")).replace(
      "  line ",
      "  /// @form.mn(1)\n  line ",
    );
    const { ok, output } = await project.generate(schema);
    expect(ok).toBe(false);
    expect(output).toContain("formstead-prisma: Log.line: @form.mn is not a rule");
    expect(await readFile(project.path("forms/index.ts"), "utf8")).toBe(code);
  });

  test("someone else's index.ts is never replaced", async () => {
    await writeFile(project.path("index.ts"), "export const mine = 1;");
    const schema = (await fixture("awkward.prisma")).replace(`"./forms"`, `"."`);
    const { ok, output } = await project.generate(schema);
    expect(ok).toBe(false);
    expect(output).toContain(`Set "output" to a folder of its own`);
    expect(await readFile(project.path("index.ts"), "utf8")).toBe("export const mine = 1;");
  });

  test("run by hand, the command says how to use it", async () => {
    const { output } = await project.run("bin/formstead-prisma");
    expect(output).toContain(`provider = "formstead-prisma"`);
  });
});
