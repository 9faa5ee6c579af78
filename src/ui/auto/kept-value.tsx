"use client";

import type { ReactNode } from "react";
import type { FormStore } from "../../core/form/store";
import { useStore, useStoreValue } from "../../core/form/use-store";
import { HiddenField } from "../../core/form/zod-field";
import { isSecret } from "../../schema/secrets";
import { own, splitName } from "../../schema/values";
import { encodeValue, type Entry } from "../../wire/encode";
import { ROWS_PREFIX } from "../../wire/names";

/** The entries of a value that somebody must have given: not blanks, nor unticked boxes. */
export function filledEntries(name: string, value: unknown): Entry[] {
  return encodeValue(name, value).filter(([key, text]) =>
    key.startsWith(ROWS_PREFIX) ? text !== "0" : text !== "" && text !== "off",
  );
}

/** What the app itself gave as this field's default. The form's state has blanks filled in. */
export function givenValue({ zod }: FormStore, name: string): unknown {
  return splitName(name).reduce<unknown>(own, zod!.defaults);
}

function keptEntries(store: FormStore, name: string): Entry[] | null {
  const value: unknown = store.form.getValues(name);
  const isGiven = typeof value === "string" ? value : givenValue(store, name) != null;
  if (!isGiven && !filledEntries(name, value).length) return null;
  return encodeValue(name, value).filter(
    ([key, text]) => typeof text === "string" && !isSecret(store.zod!.schema, key),
  );
}

/**
 * A field that is not drawn. Its value is posted, without scripts too unless it is a secret. If it
 * has none it is not posted at all, because a blank would clear what an update has stored.
 */
export function KeptValue({ name }: { name: string }): ReactNode {
  const store = useStore("AutoFields");
  // As text, so that a change inside an object is a change.
  const json = useStoreValue(store, () => JSON.stringify(keptEntries(store, name)), name);
  const entries = JSON.parse(json) as [string, string][] | null;
  if (!entries) return <HiddenField store={store} name={name} />;
  return entries.map(([key, value]) => <input key={key} type="hidden" name={key} value={value} />);
}
