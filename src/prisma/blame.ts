import { own } from "../schema/values";
import type { ModelConstraints, ModelKey } from "./types";
import type { Violation } from "./violation";

const plain = (name: string): string => name.replaceAll("_", "").toLowerCase();

function findKey(violation: Violation, { model, keys }: ModelConstraints): ModelKey | undefined {
  const { kind, name, columns } = violation;
  const candidates = keys.filter((key) => key.kind === kind);
  const isOurs = (violation.model ?? model) === model;
  // MySQL calls every primary key PRIMARY. Any other name also identifies the model.
  if (name) return candidates.find((key) => key.name === name && (isOurs || name !== "PRIMARY"));
  if (!isOurs) return undefined;
  // SQLite names nothing for a foreign key, which leaves no doubt when the model has only one.
  if (columns.length === 0) {
    return kind === "foreign" && candidates.length === 1 ? candidates[0] : undefined;
  }
  const same = (names: readonly string[]): boolean =>
    names.length === columns.length && names.every((each) => columns.includes(each));
  return candidates.find((key) => same(key.columns)) ?? candidates.find((key) => same(key.fields));
}

/** Prisma names a key `<table>_<columns>_key`. Only a key on one column can be read back. */
function columnInName({ name = "", table, model }: Violation): string[] {
  const prefix = `${table ?? model}_`;
  const column = /^(.+)_f?key$/.exec(name.slice(prefix.length))?.[1];
  return column && name.startsWith(prefix) ? [column] : [];
}

/**
 * The fields of the model that the broken constraint is on; none when that cannot be told.
 * Without the generated constraints, a column matches a known name that differs from it only in
 * case and underscores.
 */
export function blameFields(
  violation: Violation,
  constraints: ModelConstraints | undefined,
  knownNames: string[],
): readonly string[] {
  const isAboutOneValue = violation.kind === "tooLong" || violation.kind === "badText";
  if (constraints && isAboutOneValue) {
    if ((violation.model ?? constraints.model) !== constraints.model) return [];
    return violation.columns.map((column) => `${own(constraints.mapped, column) ?? column}`);
  }
  if (constraints) return findKey(violation, constraints)?.fields ?? [];
  const columns = violation.columns.length > 0 ? violation.columns : columnInName(violation);
  return columns.map((column) => {
    if (knownNames.includes(column)) return column;
    const [match, ...others] = knownNames.filter((name) => plain(name) === plain(column));
    return match !== undefined && others.length === 0 ? match : column;
  });
}
