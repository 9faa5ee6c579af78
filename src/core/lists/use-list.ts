"use client";

import { useContext, useId, useLayoutEffect, useState, type ReactNode } from "react";
import { rulesOf } from "../../schema/rules";
import { isWithin } from "../../schema/values";
import type { Engine } from "../form/engine";
import { useFieldPlan } from "../form/field-hooks";
import { useEngineValue, useHasScripts } from "../form/use-engine";
import { rowsOf } from "../hook-form/rows";
import { useStrings } from "../settings/provider";
import { listStrings } from "../strings/list";
import { ListContext, type ListContextValue } from "./list-context";
import { createListModel, type ListSettings } from "./list-model";
import type { ListRow } from "./types";

export interface ListOptions extends Partial<ListSettings> {
  name: string;
  label: ReactNode;
  rowLabel?: string;
}

/** A list's rows, limits and names. It renders again when the rows change, and not their values. */
export function useList(engine: Engine, options: ListOptions): ListContextValue {
  "use no memo";
  const { form, adapter } = engine;
  const { name, label, newRow } = options;
  const id = useId();
  const strings = useStrings(listStrings);
  const outer = useContext(ListContext);
  const plan = useFieldPlan({ name, control: form.control });
  const rules = plan?.kind === "array" ? rulesOf(plan) : {};
  const isLocked = useEngineValue(engine, () => adapter.state.disabled, name);
  const settings = {
    name,
    newRow,
    min: options.min ?? rules.min ?? 0,
    max: options.max ?? rules.max ?? Infinity,
    disabled: options.disabled || isLocked,
  };
  const [model] = useState(() => createListModel(engine, id, settings));
  useLayoutEffect(() => model.configure(settings));
  const count = useEngineValue(engine, () => rowsOf(form, name).length, name);
  // After a reset, the inputs that use `register` must render to be registered again.
  useEngineValue(engine, () => `${model.last?.id} ${adapter.resets}`, name);

  const rowLabel = options.rowLabel ?? strings.listRow;
  const within = (title?: string, place?: string): string | undefined =>
    title && place ? strings.listWithin(title, place) : (title ?? place);
  const place = within(
    !options.rowLabel && typeof label === "string" ? label : undefined,
    outer && isWithin(name, outer.name)
      ? outer.titleOf(parseInt(name.slice(outer.name.length + 1)))
      : undefined,
  );
  const rows = model.keys(count).map((key, index): ListRow => ({
    key,
    index,
    name: `${name}.${index}`,
    label: strings.listRowTitle(rowLabel, index + 1),
  }));

  return {
    ...settings,
    engine,
    model,
    id,
    strings,
    rowLabel,
    place,
    hasScripts: useHasScripts(),
    titleOf: (index) => within(strings.listRowTitle(rowLabel, index + 1), place)!,
    handle: {
      ...model.edits,
      rows,
      canAdd: !settings.disabled && count < settings.max,
      canRemove: !settings.disabled && count > settings.min,
    },
  };
}
