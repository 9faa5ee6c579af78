"use client";

import { plansAlong } from "../../schema/find";
import { splitName } from "../../schema/values";
import { useBranchValues, useSchemaSettings } from "../form/index";
import { useStrings } from "../settings/provider";
import { autoFormStrings } from "../strings/auto";
import { storedSecretStrings } from "../strings/stored-secret";
import type { AutoLayout } from "./layout";
import { outlineOf } from "./outline";
import type { AutoNode } from "./outline-types";

/**
 * Describes what to draw for the surrounding form's schema, or for its part called `name`.
 * Throws if a type has no control and `layout` neither draws it nor leaves it out.
 */
export function useAutoOutline(layout: AutoLayout = {}, name = ""): AutoNode {
  "use no memo";
  const settings = useSchemaSettings();
  const values = useBranchValues({ name });
  const strings = { ...useStrings(autoFormStrings), ...useStrings(storedSecretStrings) };
  if (!settings) throw new Error("AutoFields needs a schema. Make the form with useZodForm.");
  const plans = plansAlong(settings.schema, name, values);
  if (!plans) throw new Error(`AutoFields cannot draw "${name}": the schema has no such field.`);
  const keys = splitName(name).map((key, depth) => (plans[depth]!.kind === "array" ? "*" : key));
  return outlineOf(plans.at(-1)!, keys.join("."), { layout, strings, defaults: settings.defaults });
}
