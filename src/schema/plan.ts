import { globalRegistry } from "zod/v4/core";
import { classOf, definitionOf, innerOf, isExactOptional, isPreprocess, type Schema } from "./zod";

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

/** What a form needs to know about one schema, with its wrappers taken off. */
export interface Plan {
  /** The schema as written. */
  schema: Schema;
  /** `schema`, then each schema that it wraps. */
  layers: Schema[];
  /** The last layer, which decides `kind`. */
  core: Schema;
  kind: Kind;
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
  /** A check, pipe or catch looks at the value as a whole. */
  guarded: boolean;
  /** Under `z.preprocess`: the schema that takes the function's result. */
  preprocessed?: Schema;
  /** The values of an enum, a literal or a union of them. */
  options?: Option[];
  /** The members of a union, or the two sides of an intersection. */
  branches?: Plan[];
  discriminator?: string;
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
  const def = definitionOf(schema);
  const { type } = def;
  const preprocess = isPreprocess(def);
  const readsOutput = preprocess || (def.in && /any|unknown/.test(definitionOf(def.in).type));
  const branches = (def.left ? [def.left, def.right!] : def.options)?.map(planOf);
  // `z.email().or(z.literal(""))` is an email field that may be blank, not a choice.
  const filled =
    def.options && !def.discriminator
      ? branches!.filter((branch) => branch.options?.length !== 0)
      : undefined;
  const inner = readsOutput
    ? def.out
    : (def.in ?? innerOf(schema) ?? (filled?.length === 1 ? filled[0]!.schema : undefined));

  const plan: Plan = inner
    ? { ...planOf(inner), children: undefined }
    : corePlan(schema, branches, filled);
  plan.schema = schema;
  plan.layers = [schema, ...plan.layers];
  if (def.options) {
    for (const flag of ["optional", "nullable", "emptyText", "catches"] as const) {
      plan[flag] = branches!.some((branch) => branch[flag]);
    }
    plan.getDefault = branches!.find((branch) => branch.getDefault)?.getDefault;
  }
  if (/optional/.test(type)) {
    plan.optional = type === "optional";
    plan.exact = isExactOptional(schema);
  }
  if (type === "nullable") plan.nullable = true;
  if (type === "catch") plan.catches = true;
  if (/fault/.test(type)) plan.getDefault = () => def.defaultValue;
  if (preprocess) plan.preprocessed = def.out;
  if (def.checks?.length || /pipe|catch|success/.test(type) || filled) {
    plan.guarded = true;
  }
  return plan;
}

function corePlan(schema: Schema, branches?: Plan[], filled?: Plan[]): Plan {
  const { type, discriminator } = definitionOf(schema);
  const values = /^(enum|literal|null|undefined)$/.test(type)
    ? [...schema._zod.values!]
    : filled?.every((branch) => branch.options)
      ? filled.flatMap((branch) => branch.options)
      : undefined;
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
    options,
    branches: options ? undefined : branches,
    discriminator,
    children: undefined,
  };
}

export function childrenOf(plan: Plan): Children {
  if (plan.children) return plan.children;
  const def = definitionOf(plan.core);
  const item = def.element ?? def.valueType ?? def.rest ?? def.catchall;
  const keys = def.type === "record" && !def.partial ? def.keyType!._zod.values : undefined;
  const fields = keys
    ? [...keys].map((key) => [String(key), item!] as const)
    : Object.entries(def.shape ?? def.items ?? {});
  return (plan.children = {
    fields: new Map(
      fields.filter(([key]) => key !== "__proto__").map(([key, field]) => [key, planOf(field)]),
    ),
    item: item ? planOf(item) : undefined,
  });
}

export function isList(plan: Plan): boolean {
  return plan.kind === "array" || plan.kind === "tuple";
}

export function hasFields(plan: Plan): boolean {
  return plan.kind === "object" || plan.kind === "record";
}

/** Whether leaving the value out is an answer in itself. */
export function mayBeBlank(plan: Plan): boolean {
  return plan.optional || plan.nullable || plan.emptyText || !!plan.getDefault;
}

/** `.meta()` and `.describe()` from every layer; the outermost wins. */
export function metaOf(plan: Plan): Record<string, unknown> {
  return plan.layers.reduce((meta, layer) => ({ ...globalRegistry.get(layer), ...meta }), {});
}
