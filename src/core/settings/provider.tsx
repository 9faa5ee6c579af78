"use client";

import { createContext, useContext, useMemo, type ReactElement, type ReactNode } from "react";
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

export interface FormsteadProviderProps extends FormSettings {
  children?: ReactNode;
}

const SettingsContext = createContext<FormSettings & { locale: string }>({ locale: "en-US" });

/** Sets the language of the forms beneath it. A nested one changes only what it is given. */
export function FormsteadProvider(props: FormsteadProviderProps): ReactElement {
  const { locale, timeZone, strings, messages } = props;
  const outer = useSettings();
  const settings = useMemo(
    () => ({
      locale: locale ?? outer.locale,
      timeZone: timeZone ?? outer.timeZone,
      strings: { ...outer.strings, ...strings },
      messages: { ...outer.messages, ...messages },
    }),
    [outer, locale, timeZone, strings, messages],
  );
  return <SettingsContext value={settings}>{props.children}</SettingsContext>;
}

export function useSettings(): FormSettings & { locale: string } {
  return useContext(SettingsContext);
}

/** A table of default strings, with the provider's translations over it. */
export function useStrings<Table extends Partial<Strings>>(defaults: Table): Table {
  const { strings } = useSettings();
  return useMemo(() => (strings ? { ...defaults, ...strings } : defaults), [defaults, strings]);
}
