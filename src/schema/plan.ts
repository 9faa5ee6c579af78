import { globalRegistry } from "zod/v4/core";
import {
  classOf,
  definitionOf,
  innerOf,
  isExactOptional,
  isPartialRecord,
  isPreprocess,
  isTypedByOutput,
  valuesOf,
  type Schema,
} from "./zod";
import { assertZod4 } from "./zod-version";

export type Kind =
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "date"
  | "enum"
  | "file"
  | "object"
  | "record"
  | "array"
  | "tuple"
  | "union"
  | "intersection"
  | "unknown";

export type Option = string | number | bigint | boolean;

/** The built-in checks of a field. */
export interface Rules {
  /** Zod's name for a string's or a number's format: `email`, `url`, `date`, `safeint`... */
  format?: string;
  /** Least length, list length, file size or value (a date's in milliseconds). */
  min?: number;
  /** Greatest length, list length, file size or value. */
  max?: number;
  /** `min` itself is refused. */
  minExclusive?: boolean;
  /** `max` itself is refused. */
  maxExclusive?: boolean;
  integer?: boolean;
  multipleOf?: number;
  /** The first `.regex()`. */
  pattern?: RegExp;
  mime?: string[];
  /** Something like `.trim()` changes the value before a check sees it. */
  rewrites?: boolean;
}

/** The ways in which a schema takes no answer. */
export interface Blanks {
  optional: boolean;
  /** `.exactOptional()`: it may be left out, but not posted blank. */
  exact: boolean;
  nullable: boolean;
  /** Gives the schema's default, if it has one. */
  getDefault?: () => unknown;
  /** The schema lists `""` as a value, as in `.or(z.literal(""))`. */
  emptyText: boolean;
  /** Has `.catch()`, so it accepts anything. */
  catches: boolean;
}

/** What a form needs to know about one schema, with its wrappers taken off. */
export interface Plan extends Blanks {
  /** The schema as written. */
  schema: Schema;
  /** `schema`, then each schema that it wraps. */
  layers: Schema[];
  /** The last layer, which decides `kind`. */
  core: Schema;
  kind: Kind;
  /** A check, pipe or catch looks at the value as a whole. */
  guarded: boolean;
  /** Under `z.preprocess`: the schema that takes the function's result. */
  preprocessed?: Schema;
  /** Under `z.preprocess`: what the wrappers around it take, and so keep from the function. */
  outerBlanks?: Blanks;
  /** The halves of its pipes that do not decide `kind`, innermost first. */
  piped: Plan[];
  /** Under `z.stringbool()`: the schema's own word for a ticked or an unticked box. */
  spell?: (ticked: boolean) => unknown;
  /** The values of an enum, a literal or a union of them. */
  options?: Option[];
  /** The members of a union, or the two sides of an intersection. */
  branches?: Plan[];
  discriminator?: string;
  /** Filled on first use. Read it with `rulesOf`. */
  rules?: Rules;
  /** Filled on first use, because a schema may contain itself. Read it with `childrenOf`. */
  children?: Children;
}

export interface Children {
  /** An object's fields, a tuple's items, or the keys that a record must have. */
  fields: Map<string, Plan>;
  /** Every other child: a list's row, a record's value, a tuple's rest, an object's catchall. */
  item?: Plan;
}

const plans = new WeakMap<Schema, Plan>();

export function planOf(schema: Schema): Plan {
  let plan = plans.get(schema);
  if (!plan) plans.set(schema, (plan = createPlan(schema)));
  return plan;
}

function createPlan(schema: Schema): Plan {
  assertZod4(schema);
  const def = definitionOf(schema);
  const branches = (def.left ? [def.left, def.right!] : def.options)?.map(planOf);
  // `z.email().or(z.literal(""))` is an email field that may be blank, not a choice.
  const filled =
    def.options && !def.discriminator
      ? branches!.filter((branch) => branch.options?.length !== 0)
      : undefined;
  const [typedHalf, otherHalf] = isTypedByOutput(def) ? [def.out, def.in] : [def.in, def.out];
  const inner =
    typedHalf ?? innerOf(schema) ?? (filled?.length === 1 ? filled[0]!.schema : undefined);

  const plan: Plan = inner
    ? { ...planOf(inner), children: undefined }
    : corePlan(schema, branches, filled);
  plan.schema = schema;
  plan.layers = [schema, ...plan.layers];
  addBlanks(plan, schema, branches);
  if (otherHalf) plan.piped = [...plan.piped, planOf(otherHalf)];
  if (isPreprocess(def)) {
    plan.preprocessed = def.out;
    plan.outerBlanks = planOf(def.in!);
  } else if (plan.outerBlanks) {
    plan.outerBlanks = { ...plan.outerBlanks };
    addBlanks(
      plan.outerBlanks,
      schema,
      branches?.map((branch) => branch.outerBlanks ?? branch),
    );
  }
  if (def.reverseTransform && plan.kind === "string" && planOf(def.out!).kind === "boolean") {
    plan.kind = "boolean";
    plan.spell = (ticked) => def.reverseTransform!(ticked, { value: ticked, issues: [] });
  }
  if (def.checks?.length || /pipe|catch|success/.test(def.type) || filled) plan.guarded = true;
  return plan;
}

/** Adds what one wrapper, or the branches of one union, take for no answer. */
function addBlanks(blanks: Blanks, schema: Schema, branches: Blanks[] = []): void {
  const def = definitionOf(schema);
  const { type } = def;
  if (def.options) {
    for (const flag of ["optional", "nullable", "emptyText", "catches"] as const) {
      blanks[flag] = branches.some((branch) => branch[flag]);
    }
    blanks.getDefault = branches.find((branch) => branch.getDefault)?.getDefault;
  }
  if (/optional/.test(type)) {
    blanks.optional = type === "optional";
    blanks.exact = blanks.optional && isExactOptional(schema);
  }
  if (type === "nullable") blanks.nullable = true;
  if (type === "catch") blanks.catches = true;
  if (/fault/.test(type)) blanks.getDefault = () => def.defaultValue;
}

function corePlan(schema: Schema, branches?: Plan[], filled?: Plan[]): Plan {
  const def = definitionOf(schema);
  const { type, discriminator } = def;
  const values = filled?.every((branch) => branch.options)
    ? filled.flatMap((branch) => branch.options)
    : valuesOf(def);
  const options = values?.filter((value): value is Option => value != null && value !== "");
  const instance = classOf(schema);

  let kind = "unknown";
  if (options) {
    kind = options.length && options.every((o) => typeof o === "boolean") ? "boolean" : "enum";
  } else if (instance === File || instance === Blob) kind = "file";
  else if (instance === Date) kind = "date";
  else if (type === "set") kind = "array";
  else if (type === "map") kind = "record";
  else if (type === "template_literal") kind = "string";
  else if (branches || /^(str|num|big|boo|dat|fil|obj|rec|arr|tup)/.test(type)) kind = type;

  return {
    schema,
    layers: [],
    core: schema,
    kind: kind as Kind,
    optional: !!values?.includes(undefined),
    exact: false,
    nullable: !!values?.includes(null),
    getDefault: undefined,
    emptyText: !!values?.includes(""),
    catches: false,
    // `z.undefined()` needs its key to be there.
    guarded: !!values?.includes(undefined),
    preprocessed: undefined,
    outerBlanks: undefined,
    piped: [],
    spell: undefined,
    options,
    branches: options ? undefined : branches,
    discriminator,
    rules: undefined,
    children: undefined,
  };
}

export function childrenOf(plan: Plan): Children {
  if (plan.children) return plan.children;
  const def = definitionOf(plan.core);
  const item = def.element ?? def.valueType ?? def.rest ?? def.catchall;
  const keys =
    def.type === "record" && !isPartialRecord(def) ? planOf(def.keyType!).options : undefined;
  const fields = keys
    ? keys.map((key) => [String(key), item!] as const)
    : Object.entries(def.shape ?? def.items ?? {});
  // A group that is piped into another pipes each of its fields into that one's.
  const childOf = (schema: Schema, key?: string): Plan => {
    const child = planOf(schema);
    const others = plan.piped.map(childrenOf).flatMap((other) => {
      const twin = other.fields.get(key!) ?? other.item;
      return twin && twin !== child ? [twin] : [];
    });
    return others.length
      ? { ...child, piped: [...child.piped, ...others], children: undefined }
      : child;
  };
  return (plan.children = {
    fields: new Map(
      fields
        .filter(([key]) => key !== "__proto__")
        .map(([key, field]) => [key, childOf(field, key)]),
    ),
    item: item ? childOf(item) : undefined,
  });
}

/** The keys that a group lists, in any of its branches. */
export function listedKeys(plan: Plan): string[] {
  return plan.branches?.flatMap(listedKeys) ?? [...childrenOf(plan).fields.keys()];
}

export function isList(plan: Plan): boolean {
  return plan.kind === "array" || plan.kind === "tuple";
}

export function hasFields(plan: Plan): boolean {
  return plan.kind === "object" || plan.kind === "record";
}

/** Whether leaving the value out is an answer in itself. */
export function mayBeBlank(plan: Blanks): boolean {
  return plan.optional || plan.nullable || plan.emptyText || !!plan.getDefault;
}

/** `.meta()` and `.describe()` from every layer and both halves of a pipe; the outermost wins. */
export function metaOf(plan: Plan): Record<string, unknown> {
  const metas = [
    ...plan.layers.map((layer) => globalRegistry.get(layer)),
    ...plan.piped.map(metaOf),
  ];
  return Object.assign({}, ...metas.reverse()) as Record<string, unknown>;
}
