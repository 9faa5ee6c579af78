"use client";

import { useId, useState } from "react";
import { itemIdOf, type RootSettings } from "../fields/root-context";
import type { Engine } from "../form/engine";
import { dotted } from "../hook-form/names";

/**
 * The id for a field's FormItem while the server's errors are on the page. The summary is drawn
 * before the fields, so without scripts it can only link to an id that follows from the name.
 */
export function useLinkedId(
  { form, feedback }: Engine,
  root: RootSettings,
  name: string,
  isServed: boolean,
): string | undefined {
  const ownId = useId();
  const [id] = useState(() => {
    if (!isServed || !root.id || !form.getFieldState(name).invalid) return undefined;
    const errorName = dotted(name);
    return feedback.served.claim(errorName, ownId) ? itemIdOf(root.id, errorName) : undefined;
  });
  return id;
}
