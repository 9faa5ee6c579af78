import { planAt } from "../../schema/find";
import type { Entry } from "../../wire/encode";
import { localeEntryName } from "../../wire/names";
import { controlsOf } from "../fields/dom";
import { sentState } from "../fields/posted-values";
import type { Engine } from "../form/engine";
import { dotted, groupByName, nearest } from "../hook-form/names";
import { valueEntries } from "./entries";

const byName = (entries: Entry[]) => groupByName(entries.map(([name, value]) => ({ name, value })));

/** The names whose entries stay as the browser wrote them, and those that the state replaces. */
function sortInputs({ fields, settings }: Engine): { kept: Set<string>; replaced: Set<string> } {
  const [kept, replaced] = [new Set<string>(), new Set<string>()];
  for (const input of fields.inputs()) {
    const owner = fields.ownerOf(input);
    // Of what the app has registered, the state posts only the names that the schema knows.
    const isUnknown = owner === "registered" && settings && !planAt(settings.schema, input.name);
    (owner === "plain" || isUnknown ? kept : replaced).add(dotted(input.name));
  }
  return { kept, replaced };
}

let isReadingPress = false;

/** What a press would post that the state does not hold: the plain inputs and the button. */
export function readPress(
  { fields, settings }: Engine,
  element: HTMLFormElement,
  button: HTMLElement | null,
): FormData {
  isReadingPress = true;
  let all: FormData;
  try {
    all = new FormData(element, button);
  } finally {
    isReadingPress = false;
  }
  const controls = controlsOf(element);
  const pressed = new FormData();
  all.forEach((value, name) => {
    const isRegistered = fields.registrations?.names.has(dotted(name));
    const isHeld =
      fields.isInField(name) || (isRegistered && settings && planAt(settings.schema, name));
    // An entry with no control comes from a listener of the app's, which will add it again.
    if (!isHeld && controls.namedItem(name)) pressed.append(name, value);
  });
  return pressed;
}

/**
 * Makes form data say what the form's state says, since that is what was validated. Plain inputs
 * and the pressed button stay as the browser wrote them.
 */
export function writeState(engine: Engine, data: FormData): void {
  if (isReadingPress) return;
  const { form, fields, settings, submission } = engine;
  // Whatever has been disabled since the press is still part of this submit.
  const missing = [...(submission.attempt?.pressed ?? [])].filter(([name]) => !data.has(name));
  for (const [name, value] of missing) data.append(name, value);

  const { kept, replaced } = sortInputs(engine);
  const posted = byName([...data]);
  const wanted = byName(
    valueEntries(
      sentState(fields, settings?.schema, form.getValues()),
      settings?.schema,
      fields.isField,
    ).filter(([name]) => !nearest(name, (path) => kept.has(path) || undefined)),
  );

  for (const name of posted.keys()) {
    if (!wanted.has(name) && replaced.has(dotted(name))) data.delete(name);
  }
  for (const [name, entries] of wanted) {
    const before = posted.get(name) ?? [];
    const isSame =
      before.length === entries.length &&
      before.every(({ value }, i) => value === entries[i]!.value);
    if (isSame) continue;
    if (before.length) data.delete(name);
    for (const { value } of entries) data.append(name, value);
  }
  for (const name of [...replaced, ...wanted.keys()]) {
    // A declared locale describes text. A number in the state is posted in the neutral form.
    const locale = localeEntryName(name);
    if (!posted.has(locale)) continue;
    const value: unknown = form.getValues(name);
    if (!value || typeof value !== "string") data.delete(locale);
  }
}
