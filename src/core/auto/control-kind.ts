import { childrenOf, metaOf, type Plan } from "../../schema/plan";
import { rulesOf } from "../../schema/rules";

export type AutoControlKind =
  | "text"
  | "textarea"
  | "password"
  | "number"
  | "date"
  | "boolean"
  | "file"
  | "select"
  | "multiselect";

export interface AutoControl {
  kind: AutoControlKind;
  /** What the format says about the input. */
  props?: { type?: string; inputMode?: string };
}

/** Text that may be longer than this gets a textarea. */
const LONGEST_LINE = 255;

const BY_FORMAT = new Map<unknown, AutoControl>([
  ["email", { kind: "text", props: { type: "email" } }],
  ["url", { kind: "text", props: { type: "url" } }],
  ["tel", { kind: "text", props: { type: "tel" } }],
  ["e164", { kind: "text", props: { type: "tel" } }],
  ["decimal", { kind: "text", props: { inputMode: "decimal" } }],
  ["text", { kind: "text" }],
  ["textarea", { kind: "textarea" }],
  ["json", { kind: "textarea" }],
  ["password", { kind: "password" }],
  ["date", { kind: "date", props: { type: "date" } }],
  ["time", { kind: "date", props: { type: "time" } }],
  ["datetime", { kind: "date", props: { type: "datetime-local" } }],
  ["date-time", { kind: "date", props: { type: "datetime-local" } }],
]);

/** The format from `.meta()`, else Zod's own. */
export function formatOf(plan: Plan): string | undefined {
  const { format } = metaOf(plan);
  return typeof format === "string" ? format : rulesOf(plan).format;
}

function textControl(plan: Plan, key: string): AutoControl {
  const { secret = /pass[_-]?(word|phrase)/i.test(key) } = metaOf(plan);
  const isLong = rulesOf(plan).max! > LONGEST_LINE;
  return (
    BY_FORMAT.get(formatOf(plan)) ?? { kind: secret ? "password" : isLong ? "textarea" : "text" }
  );
}

const isTyped = (plan: Plan): boolean =>
  /string|number|bigint|enum/.test(plan.kind) ||
  (plan.kind === "union" && plan.branches!.every(isTyped));

/** The one control that holds this type, if there is one. */
export function controlOf(plan: Plan, key: string): AutoControl | undefined {
  switch (plan.kind) {
    case "string":
      return textControl(plan, key);
    case "number":
    case "bigint":
      return { kind: "number" };
    case "date":
      return BY_FORMAT.get(/^date-?time$/.test(formatOf(plan) ?? "") ? "date-time" : "date");
    case "boolean":
      // A box has no way to say "unanswered".
      return { kind: plan.nullable ? "select" : "boolean" };
    case "enum":
      return { kind: "select" };
    case "file":
      return { kind: "file" };
    case "array": {
      const { kind } = childrenOf(plan).item!;
      return kind === "file" ? { kind } : kind === "enum" ? { kind: "multiselect" } : undefined;
    }
    default:
      // Each branch of a union of text and numbers reads the text in its own way.
      return isTyped(plan) ? textControl(plan, key) : undefined;
  }
}
