import { childrenOf, metaOf, type Plan } from "../schema/plan";
import { rulesOf } from "../schema/rules";
import { isSecretField } from "../schema/secrets";
import { isSecretName, type Holding } from "./secret-columns";

/** The plan of a list's row, or the plan itself. */
export function rowOf(plan: Plan): Plan {
  return (plan.kind === "array" && childrenOf(plan).item) || plan;
}

/** The fields of an object, or of every object in a union; `undefined` for a single value. */
export function fieldsOf(plan: Plan): Map<string, Plan> | undefined {
  if (plan.kind === "object") return childrenOf(plan).fields;
  const branches = plan.branches?.map(fieldsOf);
  if (!branches?.every((fields) => fields !== undefined)) return undefined;
  return new Map(branches.flatMap((fields) => [...fields]));
}

/** The format from `.meta()`, else Zod's own. */
export function formatOf(plan: Plan): unknown {
  return metaOf(plan).format ?? rulesOf(plan).format;
}

function holdingOf(plan: Plan): Holding {
  const format = formatOf(plan);
  if (plan.kind === "number" || plan.kind === "bigint" || format === "decimal") return "number";
  const isMoment = plan.kind === "date" || /^(date|time|date-?time)$/.test(`${format}`);
  return isMoment || plan.kind === "boolean" || plan.options ? "other" : "text";
}

/** Whether a field's stored value stays on the server: by its `.meta()`, else by name and type. */
export function isSecretColumn(field: Plan, key: string): boolean {
  const row = rowOf(field);
  if (metaOf(field).secret === false) return false;
  // With no name to go by, only a mark counts. One on any branch of a union does.
  if (isSecretField(field, "", false) || isSecretField(row, "", false)) return true;
  return metaOf(row).secret !== false && isSecretName(key, holdingOf(row));
}
