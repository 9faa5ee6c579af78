import { childrenOf, metaOf, type Plan } from "../../schema/plan";
import { rulesOf } from "../../schema/rules";
import { keepsIfBlank } from "../../schema/stored-secret";
import type { AutoFieldOverride } from "./layout";
import { mayStayUnanswered } from "./unanswered";
import { humanize } from "./words";

export type AutoControlKind =
  | "text"
  | "textarea"
  | "password"
  | "number"
  | "date"
  | "boolean"
  | "file"
  | "select"
  | "multiselect"
  | "combobox";

export interface AutoControl {
  kind: AutoControlKind;
  /** What the format says about the input. */
  props?: { type?: string; inputMode?: string; spellCheck?: boolean };
  /** A number that names something and is no amount, so that "12,345" would be wrong. */
  isUngrouped?: boolean;
}

/** Text that may be longer than this gets a textarea. */
const LONGEST_LINE = 255;

const BY_FORMAT = new Map<unknown, AutoControl>([
  ["email", { kind: "text", props: { type: "email" } }],
  ["url", { kind: "text", props: { type: "url" } }],
  ["tel", { kind: "text", props: { type: "tel" } }],
  ["e164", { kind: "text", props: { type: "tel" } }],
  ["decimal", { kind: "text", props: { inputMode: "decimal" } }],
  ["id", { kind: "text", props: { spellCheck: false } }],
  ["text", { kind: "text" }],
  ["textarea", { kind: "textarea" }],
  ["json", { kind: "textarea", props: { spellCheck: false } }],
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
  const { secret = keepsIfBlank(plan) || /pass[_-]?(word|phrase)/i.test(key) } = metaOf(plan);
  const isLong = rulesOf(plan).max! > LONGEST_LINE;
  return (
    BY_FORMAT.get(formatOf(plan)) ?? { kind: secret ? "password" : isLong ? "textarea" : "text" }
  );
}

const NAMING_NUMBER = /\b(id|year|port|zip|code|pin)$/i;

function numberControl(plan: Plan, key: string): AutoControl {
  if (keepsIfBlank(plan)) return { kind: "password", props: { inputMode: "numeric" } };
  const isUngrouped = formatOf(plan) === "id" || NAMING_NUMBER.test(humanize(key));
  return { kind: "number", isUngrouped };
}

/** The control for a field that the app has given options, or a way to load them. */
export function choiceControlOf(plan: Plan, override: AutoFieldOverride): AutoControl | undefined {
  if (override.loadOptions) return { kind: "combobox" };
  return override.options && { kind: plan.kind === "array" ? "multiselect" : "select" };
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
      return numberControl(plan, key);
    case "date":
      return BY_FORMAT.get(/^date-?time$/.test(formatOf(plan) ?? "") ? "date-time" : "date");
    case "boolean":
      // A box has no way to say "unanswered".
      return { kind: mayStayUnanswered(plan) ? "select" : "boolean" };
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
