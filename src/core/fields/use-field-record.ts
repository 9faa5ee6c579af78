"use client";

import { useInsertionEffect, useLayoutEffect, useState } from "react";
import type { ControllerProps } from "react-hook-form";
import type { SchemaEngine } from "../form/engine";
import { dotted } from "../hook-form/names";
import type { FieldRecord } from "./registry";

/**
 * Enters a FormField in the registry. The record lives as long as the component, so it follows a
 * row that moves. `ownDefault` is the field's `defaultValue` until that is in the form's state.
 */
export function useFieldRecord(
  { adapter, fields, defaults }: SchemaEngine,
  { name, defaultValue }: ControllerProps,
): [record: FieldRecord, ownDefault: unknown] {
  "use no memo";
  const [start] = useState(() => ({
    record: { name } as FieldRecord,
    ownDefault: defaultValue !== undefined && defaults.applies(name) ? defaultValue : undefined,
  }));

  // The only kind of effect that lasts through a hidden Activity or a Suspense fallback.
  useInsertionEffect(() => {
    if (start.ownDefault !== undefined) defaults.add(name, start.ownDefault);
    return fields.addField(Object.assign(start.record, { name: dotted(name) }));
  }, [fields, defaults, name, start]);

  useLayoutEffect(() => {
    adapter.open();
    defaults.flush();
    Object.assign(start, { ownDefault: undefined });
    return () => fields.remember(start.record);
  }, [adapter, fields, defaults, start]);

  return [start.record, start.ownDefault];
}
