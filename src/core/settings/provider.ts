"use client";

import { createContext, useContext, useMemo, type Context } from "react";
import type { Strings } from "../strings/all";
import type { Messages } from "../../schema/messages";

export interface FormSettings {
  /** The locale of numbers, as a BCP 47 tag. Never the browser's, so that the server agrees. */
  locale?: string;
  /** The IANA zone of date-times. Give `parseForm` the same. UTC by default. */
  timeZone?: string;
  /** Replaces strings that the parts show or announce. */
  strings?: Partial<Strings>;
  /** Replaces validation messages. Give `parseForm` the same. */
  messages?: Partial<Messages>;
}

export const SettingsContext: Context<FormSettings & { locale: string }> = createContext<
  FormSettings & { locale: string }
>({ locale: "en-US" });

export function useSettings(): FormSettings & { locale: string } {
  return useContext(SettingsContext);
}

/** A table of default strings, with the provider's translations over it. */
export function useStrings<Table extends Partial<Strings>>(defaults: Table): Table {
  const { strings } = useSettings();
  return useMemo(() => (strings ? { ...defaults, ...strings } : defaults), [defaults, strings]);
}
