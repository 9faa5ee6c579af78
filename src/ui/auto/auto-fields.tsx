"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import type { FieldNameOf } from "../../core/fields/field-name";
import type { ControlOf } from "../../core/fields/control-of";
import { valuesAbove } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { plansAlong } from "../../schema/find";
import { splitName } from "../../schema/values";
import { DefaultIntentContext } from "./auto-branch";
import { AutoNode, drawMembers } from "./auto-node";
import { outlineOf } from "./outline";
import type { GroupNode } from "./outline-types";
import type { AutoLayout } from "./types";

export interface AutoFieldsProps<
  Values extends FieldValues = FieldValues,
> extends AutoLayout<Values> {
  /** The form's `control`, which types the names. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** Draws only this field, group or list. The other props still take whole names. */
  name?: NoInfer<FieldNameOf<Values, unknown>>;
  /** The intent that Enter posts before scripts run. Give that of the form's first submit button. */
  defaultIntent?: string;
}

/** The fields of the surrounding form's schema: AutoForm, for a `FormRoot` of your own. */
export function AutoFields<Values extends FieldValues>(
  props: AutoFieldsProps<Values>,
): ReactElement {
  "use no memo";
  const { name = "", defaultIntent, ...layout } = props as unknown as AutoFieldsProps;
  const store = useStore("AutoFields");
  if (!store.zod) throw new Error("AutoFields needs a schema. Make the form with useZodForm.");
  const plans = plansAlong(store.zod.schema, name, name ? valuesAbove(store, name) : undefined);
  if (!plans) throw new Error(`AutoFields cannot draw "${name}": the schema has no such field.`);
  const keys = splitName(name).map((key, depth) => (plans[depth]!.kind === "array" ? "*" : key));
  const node = outlineOf(plans.at(-1)!, keys.join("."), layout);

  return (
    <DefaultIntentContext value={defaultIntent}>
      {name ? <AutoNode node={node} name={name} /> : drawMembers((node as GroupNode).members, "")}
    </DefaultIntentContext>
  );
}
