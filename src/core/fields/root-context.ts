"use client";

import { createContext, type Context } from "react";

/** What FormRoot tells the fields beneath it. */
export interface RootSettings {
  id?: string;
  constraints?: boolean;
  marker?: "required" | "optional";
  /** Set by FormWhen around a branch that is not shown. */
  isHidden?: boolean;
}

export const RootContext: Context<RootSettings> = createContext<RootSettings>({});

/** The id of the FormItem for `name`. Any text makes a valid id, and no two names the same. */
export function itemIdOf(rootId: string | undefined, name: string): string {
  return `${rootId}-${name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)}`;
}
