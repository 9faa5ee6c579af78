import type { ModelKey } from "../types";
import { identifier, literal } from "./code";
import type { Index, Model } from "./datamodel";
import type { ModelSource } from "./source";

/** Prisma shortens the names that it makes up to the database's limit, in bytes. */
const NAME_LIMITS: Record<string, number> = {
  postgresql: 63,
  cockroachdb: 63,
  mysql: 64,
  sqlserver: 128,
};

function defaultName(parts: string[], suffix: string, provider: string): string {
  const stem = parts.join("_");
  const room = new Uint8Array((NAME_LIMITS[provider] ?? 10_000) - suffix.length);
  return stem.slice(0, new TextEncoder().encodeInto(stem, room).read) + suffix;
}

function keysOf(
  model: Model,
  indexes: readonly Index[],
  source: ModelSource | undefined,
  provider: string,
): ModelKey[] {
  const table = model.dbName ?? model.name;
  const columnOf = (name: string): string =>
    model.fields.find((field) => field.name === name)?.dbName ?? name;

  const unique = indexes
    .filter((index) => index.model === model.name && ["id", "unique"].includes(index.type))
    .map((index): ModelKey => {
      const fields = index.fields.map((field) => field.name);
      const columns = fields.map(columnOf);
      const primary = provider === "mysql" ? "PRIMARY" : defaultName([table], "_pkey", provider);
      const name =
        index.type === "id" ? primary : defaultName([table, ...columns], "_key", provider);
      return { kind: "unique", name: index.dbName ?? name, columns, fields };
    });

  const foreign = model.fields.flatMap(
    ({ name: relation, relationFromFields: fields }): ModelKey[] => {
      if (!fields?.length) return [];
      const columns = fields.map(columnOf);
      const name =
        source?.fields.get(relation)?.foreignKeyName ??
        defaultName([table, ...columns], "_fkey", provider);
      return [{ kind: "foreign", name, columns, fields }];
    },
  );
  return [...unique, ...foreign];
}

/** `<Model>Constraints`: the model's keys as the database names them, for `constraintErrors`. */
export function renderConstraints(
  model: Model,
  indexes: readonly Index[],
  source: ModelSource | undefined,
  provider: string,
): string {
  const mapped = model.fields.flatMap(({ name, dbName }) => (dbName ? [[dbName, name]] : []));
  return [
    `export const ${identifier(model.name)}Constraints = {`,
    `  model: ${literal(model.name)},`,
    "  keys: [",
    ...keysOf(model, indexes, source, provider).map((key) => `    ${literal(key)},`),
    "  ],",
    ...(mapped.length > 0 ? [`  mapped: ${literal(Object.fromEntries(mapped))},`] : []),
    "} as const;",
  ].join("\n");
}
