"use client";

import { useLayoutEffect } from "react";
import type { Engine } from "../form/engine";

/** Keeps a name out of what is validated and posted, for as long as the caller is mounted. */
export function useOmitted({ fields, form }: Engine, name: string | undefined): void {
  useLayoutEffect(() => {
    if (!name) return;
    if (form.getErrors(name)) form.clearErrors(name);
    return fields.omit(name);
  }, [fields, form, name]);
}
