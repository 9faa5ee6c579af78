"use client";

import { useMemo } from "react";
import { planAt } from "../../schema/find";
import { planOf, type Plan } from "../../schema/plan";
import { splitName, type Values } from "../../schema/values";
import type { FormStore } from "./store";

/** The values that choose the union branches above `name`. Copying all would be quadratic. */
export function valuesAbove({ form, zod }: FormStore, name: string): Values {
  const keys = [splitName(name)[0], planOf(zod!.schema).discriminator];
  return Object.fromEntries(keys.flatMap((key) => (key ? [[key, form.getValues(key)]] : [])));
}

/** What the schema says of a field; `undefined` under plain `useForm` or for an unknown name. */
export function useFieldPlan(store: FormStore, name: string): Plan | undefined {
  "use no memo";
  const schema = store.zod?.schema;
  return useMemo(
    () => schema && planAt(schema, name, valuesAbove(store, name)),
    [store, schema, name],
  );
}
