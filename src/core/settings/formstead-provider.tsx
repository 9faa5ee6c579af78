"use client";

import { useMemo, type ReactElement, type ReactNode } from "react";
import { SettingsContext, useSettings, type FormSettings } from "./provider";

export interface FormsteadProviderProps extends FormSettings {
  children?: ReactNode;
}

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
