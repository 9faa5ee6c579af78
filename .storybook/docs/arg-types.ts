import type { ArgTypesEnhancer, StrictArgTypes } from "storybook/internal/types";
import catalog from "virtual:catalog";
import type { ExportDoc, PropDoc } from "../catalog/types";

/** These tie a part to its form and schema: another value would only break the example. */
const WIRING =
  /^(name|value|pending|asChild|defaultValue|shouldUnregister|exact|defaultIntent|action|progressive|shouldUseNativeValidation|locale|timeZone)$/;

/** What the catalog says of a component, the package's or a block's. */
export function docOf(component: unknown): ExportDoc | undefined {
  const name = (component as { name?: string } | undefined)?.name ?? "";
  return catalog[name] ?? Object.entries(catalog).find(([key]) => key.endsWith(`/${name}`))?.[1];
}

function controlOf({ name, accepts }: PropDoc): Partial<StrictArgTypes[string]> {
  // A story whose children are text turns their control on.
  if (!accepts || WIRING.test(name) || name === "children") return { control: false };
  if (!Array.isArray(accepts)) return { control: { type: accepts } };
  return { options: accepts, control: { type: accepts.length > 3 ? "select" : "inline-radio" } };
}

/** A component's props table and controls, from its JSDoc. */
export function extractArgTypes(component: unknown): StrictArgTypes {
  return Object.fromEntries(
    (docOf(component)?.props ?? []).map((prop) => [
      prop.name,
      {
        name: prop.name,
        description: prop.description,
        // Storybook drops a value in a shared link unless it fits this type.
        type: { ...typeOf(prop), required: prop.required },
        table: { type: { summary: prop.type }, defaultValue: { summary: prop.default } },
        ...controlOf(prop),
      },
    ]),
  );
}

function typeOf({ accepts, type }: PropDoc): NonNullable<StrictArgTypes[string]["type"]> {
  if (Array.isArray(accepts)) return { name: "enum", value: accepts };
  if (!accepts) return { name: "other", value: type };
  return { name: accepts === "text" ? "string" : accepts };
}

/** Puts what a designer can change first, in the order of the story's args, and groups the rest. */
export const controlsFirst: ArgTypesEnhancer = ({ argTypes, initialArgs }) =>
  Object.fromEntries(
    Object.keys({ ...initialArgs, ...argTypes }).flatMap((name) => {
      const row = argTypes[name];
      if (!row) return [];
      const isFixed = row.control === false || (row.control as { disable?: boolean })?.disable;
      return [[name, isFixed ? { ...row, table: { ...row.table, category: "Set in code" } } : row]];
    }),
  );
