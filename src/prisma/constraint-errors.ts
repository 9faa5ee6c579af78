import type { FieldName } from "../schema/field-name";
import { planOf } from "../schema/plan";
import { own } from "../schema/values";
import type { Schema } from "../schema/zod";
import { blameFields } from "./blame";
import { DEFAULT_MESSAGES, type ConstraintMessages } from "./messages";
import { fieldsOf } from "./shape";
import type { ModelConstraints } from "./types";
import { readViolation, type Violation } from "./violation";

export interface ConstraintErrorOptions<S extends Schema> {
  /** The form's schema. Only its fields get errors. */
  schema: S;
  /** The generated `<Model>Constraints`. With it, mapped columns and named keys find their field. */
  constraints?: ModelConstraints;
  /** Form fields that go by another name, keyed by Prisma field or by the name of an index. */
  fields?: Record<string, FieldName<S>>;
  /** Your own words. */
  messages?: Partial<ConstraintMessages>;
}

/** Ready for `submission.reply()`. */
export interface ConstraintErrors<Name extends string = string> {
  /** One message when the field is not known or not in the form. */
  formErrors: string[];
  /** A message for each form field of the broken key. */
  fieldErrors: { [Field in Name]?: string[] };
}

function formFields(violation: Violation, options: ConstraintErrorOptions<Schema>): string[] {
  const { schema, constraints, fields = {} } = options;
  const renamed = (name = ""): string | undefined => own(fields, name) as string | undefined;
  const byIndex = renamed(violation.name);
  if (byIndex) return [byIndex];

  const topLevel = [...(fieldsOf(planOf(schema))?.keys() ?? [])];
  const known = [...new Set([...Object.keys(fields), ...topLevel])];
  const names = blameFields(violation, constraints, known).flatMap(
    (name) => renamed(name) ?? (topLevel.includes(name) ? name : []),
  );
  return [...new Set(names)];
}

/**
 * Turns Prisma's error for a broken unique key, a broken foreign key or a value that is too long
 * into errors for `submission.reply()`. Any other error gives `undefined`, and is yours to throw again.
 */
export function constraintErrors<S extends Schema>(
  error: unknown,
  options: ConstraintErrorOptions<S>,
): ConstraintErrors<FieldName<S>> | undefined {
  const violation = readViolation(error);
  if (!violation) return undefined;
  const say = <Key extends keyof ConstraintMessages>(key: Key): Required<ConstraintMessages>[Key] =>
    (options.messages as Partial<typeof DEFAULT_MESSAGES>)?.[key] ?? DEFAULT_MESSAGES[key];
  if (violation.kind === "referenced") return { formErrors: [say("referenced")], fieldErrors: {} };

  const names = formFields(violation, options as ConstraintErrorOptions<Schema>);
  const key = violation.kind === "foreign" ? "foreignKey" : violation.kind;
  if (names.length === 0) return { formErrors: [say(`${key}Form`)], fieldErrors: {} };

  const message = say(key === "unique" && names.length > 1 ? "uniqueTogether" : key);
  const entries = names.map((name) => [
    name,
    [typeof message === "string" ? message : message(name)],
  ]);
  return { formErrors: [], fieldErrors: Object.fromEntries(entries) };
}
