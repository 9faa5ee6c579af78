import { join } from "node:path";
import ts from "typescript";
import { root } from "../support/run";
import { median } from "./report";

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));
const group = (entries: string[]) => `z.object({ ${entries.join(", ")} })`;

// 200 fields, three levels deep, and no two groups of the same type.
const schema = group(
  times(
    10,
    (a) =>
      `a${a}: ${group(times(4, (b) => `b${b}: ${group(times(5, (c) => `f${a}${b}${c}: z.string()`))}`))}`,
  ),
);
const names = times(10, (a) => times(4, (b) => times(5, (c) => `a${a}.b${b}.f${a}${b}${c}`))).flat(
  2,
);

const form = (imports: string, hook: string, draw: (name: string) => string) => `
  import * as z from "zod";
  ${imports}
  const schema = ${schema};
  export function Big() {
    const { control } = ${hook};
    return <>${names.map(draw).join("\n")}</>;
  }`;

const SUBJECTS = {
  Controller: form(
    `import { zodResolver } from "@hookform/resolvers/zod"; import { Controller, useForm } from "react-hook-form";`,
    "useForm({ resolver: zodResolver(schema) })",
    (name) =>
      `<Controller control={control} name="${name}" render={({ field }) => <label>A<input {...field} /></label>} />`,
  ),
  FormField: form(
    `import { FormControl, FormField, FormItem, FormLabel, useZodForm } from "formstead";`,
    "useZodForm(schema)",
    (name) =>
      `<FormField control={control} name="${name}" render={({ field }) => <FormItem><FormLabel>A</FormLabel><FormControl><input {...field} /></FormControl></FormItem>} />`,
  ),
  TextField: form(
    `import { TextField, useZodForm } from "formstead";`,
    "useZodForm(schema)",
    (name) => `<TextField control={control} name="${name}" label="A" />`,
  ),
};

/** Median milliseconds of processor time to check one file of 200 fields, its imports being parsed. */
export function benchmarkTypes(rounds: number): Record<string, number> {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const host = ts.createCompilerHost(options);
  const parse = host.getSourceFile;
  const parsed = new Map<string, ts.SourceFile | undefined>();
  host.getSourceFile = (file, ...rest) =>
    parsed.get(file) ?? parsed.set(file, parse(file, ...rest)).get(file);
  const file = join(root, "big.tsx");

  const runs = Object.entries(SUBJECTS).map(([name, code]) => ({
    name,
    code,
    all: [] as number[],
  }));
  // The first round only warms the compiler up.
  for (let round = 0; round <= rounds; round++) {
    for (const { code, all } of runs) {
      parsed.set(file, ts.createSourceFile(file, code, ts.ScriptTarget.ES2022));
      const program = ts.createProgram([file], options, host);
      program.getTypeChecker();
      const start = process.cpuUsage();
      const [problem] = program.getSemanticDiagnostics(program.getSourceFile(file));
      if (problem) throw new Error(ts.formatDiagnostic(problem, host));
      if (round) all.push(process.cpuUsage(start).user / 1000);
    }
  }
  return Object.fromEntries(runs.map(({ name, all }) => [name, median(all)]));
}
