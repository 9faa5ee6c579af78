"use client";

import type { ReactNode } from "react";
import { isSecret } from "../../schema/secrets";
import { encodeValue, type Entry } from "../../wire/encode";
import {
  OmittedField,
  useFieldSelector,
  useSchemaSettings,
  type SchemaSettings,
} from "../form/index";
import { filledEntries, givenValue } from "./given-values";

export interface AutoKeptValueProps {
  /** The path of the value. */
  name: string;
}

function keptEntries(settings: SchemaSettings, name: string, value: unknown): Entry[] | null {
  const isGiven = typeof value === "string" ? value : givenValue(settings, name) != null;
  if (!isGiven && !filledEntries(name, value).length) return null;
  return encodeValue(name, value).filter(
    ([key, text]) => typeof text === "string" && !isSecret(settings.schema, key),
  );
}

/**
 * A field that is not drawn. Its value is posted, without scripts too unless it is a secret. If it
 * has none it is not posted at all, because a blank would clear what an update has stored.
 */
export function AutoKeptValue({ name }: AutoKeptValueProps): ReactNode {
  const settings = useSchemaSettings()!;
  // As text, so that a change inside an object is a change.
  const json = useFieldSelector({ name }, (form) =>
    JSON.stringify(keptEntries(settings, name, form.getValues(name))),
  );
  const entries = JSON.parse(json) as [string, string][] | null;
  if (!entries) return <OmittedField name={name} />;
  return entries.map(([key, value]) => <input key={key} type="hidden" name={key} value={value} />);
}
