import { readAnnotations } from "./annotations";
import { call, identifier, property } from "./code";
import { columnSchema, isGenerated } from "./column";
import type { Field, Model } from "./datamodel";
import { exposureWarning } from "./exposure";
import { columnMeta } from "./meta";
import type { Helper } from "./prelude";
import { scalarOf } from "./scalars";
import { readSettings, type Mode, type Settings } from "./settings";
import type { ModelSource } from "./source";

/** What the models of one module share. */
export interface ModuleContext {
  provider: string;
  helpers: Set<Helper>;
  warnings: string[];
}

const SUFFIXES: Record<Mode, string> = { create: "Create", update: "Update" };
const MODES: Mode[] = ["create", "update"];

/** Reads a `///` comment and hands it to `apply`. A mistake in it is reported with its place. */
function withSettings<Result>(
  place: string,
  documentation: string | undefined,
  context: ModuleContext,
  apply: (settings: Settings) => Result,
): Result {
  try {
    const settings = readSettings(documentation);
    if (settings.hasStrayRule) {
      context.warnings.push(`${place}: a rule must start its /// line, so this one is hint text.`);
    }
    return apply(settings);
  } catch (cause) {
    throw new Error(`${place}: ${(cause as Error).message}`, { cause });
  }
}

/** The field's line in each schema that holds it. */
function renderField(model: Model, field: Field, context: ModuleContext): [Mode, string][] {
  const place = `${model.name}.${field.name}`;
  const warn = (text: string): void => void context.warnings.push(`${place} ${text}`);
  return withSettings(place, field.documentation, context, (settings) => {
    if (field.relationName) {
      if (readAnnotations(field.documentation).rules.length === 0) return [];
      throw new Error("a relation is never in a form. Put the rule on its foreign key.");
    }
    const modes = MODES.filter((mode) => !settings.omit.has(mode));
    if (modes.length === 0 || (isGenerated(field) && !settings.include)) return [];

    const scalar = scalarOf(field, context.provider);
    if (!scalar) {
      warn(`is left out: a form cannot hold the type ${field.type}.`);
      return [];
    }
    const warning = exposureWarning(field, settings);
    if (warning) warn(warning);
    const meta = columnMeta(model, field, scalar, settings, context.provider);
    return modes.map((mode) => {
      const chain = columnSchema(field, scalar, { ...settings, meta }, mode, context.helpers);
      return [mode, property(field.name, chain, "    ")];
    });
  });
}

/** Prisma hands over a Decimal default as a double; the schema's text has every digit. */
function withExactDefault(field: Field, source: ModelSource | undefined): Field {
  const digits = source?.fields.get(field.name)?.defaultDigits ?? [];
  if (field.type !== "Decimal" || isGenerated(field) || digits.length === 0) return field;
  return { ...field, default: field.isList ? digits : digits[0] };
}

/** The model's schemas and their types. None for a view or an omitted model. */
export function renderModel(
  model: Model,
  source: ModelSource | undefined,
  context: ModuleContext,
): string[] {
  const { omit, meta } = withSettings(model.name, model.documentation, context, (settings) => {
    if (settings.checks.length === 0 && !settings.include) return settings;
    throw new Error("a model takes only @form.label, @form.meta and @form.omit.");
  });
  const modes = MODES.filter((mode) => !omit.has(mode));
  if (source?.isView || modes.length === 0) return [];

  for (const [name, { unsupported }] of source?.fields ?? []) {
    if (!unsupported) continue;
    context.warnings.push(`${model.name}.${name} is left out: Prisma does not support its type.`);
  }
  const lines = model.fields.flatMap((field) =>
    renderField(model, withExactDefault(field, source), context),
  );

  return modes.map((mode) => {
    const name = identifier(model.name) + SUFFIXES[mode];
    return [
      `export const ${name}Schema = /* @__PURE__ */ (() =>`,
      "  z.object({",
      ...lines.filter(([owner]) => owner === mode).map(([, line]) => line),
      `  })${Object.keys(meta).length > 0 ? call(".meta", meta) : ""})();`,
      `export type ${name} = z.output<typeof ${name}Schema>;`,
      `export type ${name}Values = z.input<typeof ${name}Schema>;`,
    ].join("\n");
  });
}
