import { childrenOf, type Plan } from "../schema/plan";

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
