import { resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ".").options, types: [] };
const host = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();
const parse = host.getSourceFile;
host.getSourceFile = (file, ...rest) =>
  parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);

function check(file: string, code?: string) {
  if (code) parsed.set(file, ts.createSourceFile(file, code, ts.ScriptTarget.ES2022));
  const program = ts.createProgram([file], options, host);
  const problems = program
    .getSemanticDiagnostics(program.getSourceFile(file))
    .map(({ messageText, file, start }) => {
      const line = file!.getLineAndCharacterOfPosition(start!).line + 1;
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`;
    });
  return { problems, instantiations: program.getInstantiationCount() };
}

const KINDS = [
  ["TextField", "z.string()"],
  ["TextareaField", "z.string().optional()"],
  ["CheckboxField", "z.boolean()"],
  ["SliderField", "z.number()"],
  ["DateField", "z.date().nullable()"],
] as const;

/** 200 fields, three levels deep, each drawn by `draw`. */
function bigForm(draw: (field: string, name: string) => string) {
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const group = (entries) => `z.object({ ${entries.join(", ")} })`;
  const leaves = (at) => KINDS.map(([, schema], index) => `f${at}_${index}: ${schema}`);
  const schema = group(
    times(10, (a) => `a${a}: ${group(times(4, (b) => `b${b}: ${group(leaves(`${a}${b}`))}`))}`),
  );
  const fields = times(10, (a) =>
    times(4, (b) => KINDS.map(([field], index) => draw(field, `a${a}.b${b}.f${a}${b}_${index}`))),
  ).flat(2);
  return `import { z } from "zod";
    import * as RHF from "react-hook-form";
    import * as F from "formstead";
    const schema = ${schema};
    export function Big() {
      const { control } = F.useZodForm(schema);
      void RHF;
      return <>${fields.join("\n")}</>;
    }`;
}

test("`name` takes only the paths whose value fits the field", { timeout: 90_000 }, () => {
  expect(check(resolve("tests/fields/types.fixture.tsx")).problems).toEqual([]);
});

test(
  "200 fields ask no more of the compiler than 200 Controllers",
  { timeout: 90_000 },
  async ({ annotate }) => {
    const ours = check(
      resolve("ours.tsx"),
      bigForm((field, name) => `<F.${field} control={control} name="${name}" label="A" />`),
    );
    const bare = check(
      resolve("bare.tsx"),
      bigForm(
        (_, name) =>
          `<RHF.Controller control={control} name="${name}" render={({ field }) => <input name={field.name} />} />`,
      ),
    );
    await annotate(`${ours.instantiations} and ${bare.instantiations} type instantiations`);
    expect([...ours.problems, ...bare.problems]).toEqual([]);
    expect(ours.instantiations).toBeLessThanOrEqual(bare.instantiations);
  },
);
