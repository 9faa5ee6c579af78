import type { FieldValues } from "react-hook-form";
import { isWithin, splitName, toName, valueAt } from "../../schema/values";
import { INTENT_NAME } from "../../wire/names";
import type { SchemaEngine } from "../form/engine";
import { dotted, isRelated } from "../hook-form/names";
import { copyOf } from "../hook-form/values";
import { valueEntries } from "../submit/entries";
import { writeState } from "../submit/form-data";
import type { ValidationInput } from "../validation/issue-cache";
import { withChanges, type Change } from "./changes";
import { unsavedOf, type Unsaved } from "./unsaved";

export const AUTOSAVE_INTENT = "autosave";

/** The form at one moment. A save on leaving needs it after the fields have gone. */
export interface Snapshot {
  state: FieldValues;
  input: ValidationInput;
  formData: FormData;
  omitted: string[];
  inputs: Unsaved["inputs"];
}

/** What one automatic save sends, and which of the unsaved edits that covers. */
export interface Save extends Pick<Snapshot, "input" | "formData" | "inputs"> {
  changes: Change[];
}

export function takeSnapshot(engine: SchemaEngine, element: HTMLFormElement): Snapshot {
  const { form, fields, validator } = engine;
  const input = validator.readInput();
  const formData = new FormData(element);
  // A form that is being unmounted no longer does this by itself.
  if (!fields.element) writeState(engine, formData);
  formData.set(INTENT_NAME, AUTOSAVE_INTENT);
  return {
    state: copyOf(form.getValues()),
    input: { ...input, values: copyOf(input.values) },
    formData,
    omitted: fields.omittedNames(),
    inputs: new Map(unsavedOf(engine).inputs),
  };
}

export function isCovered(name: string, names: readonly string[] | undefined): boolean {
  return !names || names.some((each) => isRelated(dotted(each), dotted(name)));
}

/** With `names`, every other field is sent as it was last saved, whatever it shows now. */
export function saveOf(engine: SchemaEngine, snapshot: Snapshot, names?: readonly string[]): Save {
  const { input, omitted } = snapshot;
  const unsaved = unsavedOf(engine);
  const all = unsaved.changes(snapshot.state);
  const changes = all.filter(({ path }) => isCovered(toName(path), names));
  const inputs = new Map([...snapshot.inputs].filter(([name]) => isCovered(name, names)));
  const others = all.filter((change) => !changes.includes(change)).map(({ path }) => toName(path));
  if (!others.length) return { input, formData: snapshot.formData, changes, inputs };

  // One of those other edits may be what has hidden a branch.
  const heldBack = [...others, ...omitted];
  const values = withChanges(
    input.values as FieldValues,
    heldBack.map((name) => ({ path: splitName(name), value: valueAt(unsaved.baseline(), name) })),
  );
  // An entry such as `__locale.price` goes with the field that it describes.
  const isHeldBack = (entryName: string): boolean =>
    heldBack.some((name) => isWithin(entryName.replace(/^__\w+\./, ""), name));
  const formData = new FormData();
  for (const [name, value] of snapshot.formData)
    if (!isHeldBack(name)) formData.append(name, value);
  for (const [name, value] of valueEntries(values, input.schema, engine.fields.isField)) {
    if (isHeldBack(name)) formData.append(name, value);
  }
  return { input: { ...input, values }, formData, changes, inputs };
}
