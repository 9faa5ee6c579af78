import { transformSync } from "esbuild";
import * as zod from "zod";
import type { Field } from "../../../src/prisma/generator/datamodel";
import { renderModule } from "../../../src/prisma/generator/module";

/** Generates a model `Row` whose one column is `value`, without the Prisma CLI, and runs the code. */
export function renderColumn(
  field: Partial<Field>,
  provider = "postgresql",
  others: Partial<Field>[] = [],
) {
  const column = { name: "value", kind: "scalar", type: "String", isRequired: true, isList: false };
  const models = [
    {
      name: "Row",
      dbName: null,
      fields: [field, ...others].map((each) => ({ ...column, ...each })),
    },
  ];
  const { code, warnings } = renderModule({
    generator: { output: null },
    datasources: [{ activeProvider: provider }],
    datamodel: "",
    dmmf: { datamodel: { models, enums: [], indexes: [] } },
  });
  const module = { exports: {} as Record<string, zod.ZodObject> };
  const script = transformSync(code, { loader: "ts", format: "cjs" }).code;
  new Function("module", "require", script)(module, () => zod);
  const { RowCreateSchema: create, RowUpdateSchema: update } = module.exports;
  return {
    warnings,
    create: create!,
    update: update!,
    parse: (value: unknown) => create!.parse({ value }).value,
    messages: (value: unknown) =>
      create!.safeParse({ value }).error?.issues.map((issue) => issue.message) ?? [],
  };
}
