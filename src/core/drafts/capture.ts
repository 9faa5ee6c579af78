import { countEntered } from "../../schema/values";
import type { Engine } from "../form/engine";
import { dotted, groupByName } from "../hook-form/names";
import { isSameAnswer } from "../saving/changes";
import { unsavedOf } from "../saving/unsaved";
import { extrasOf } from "./extras";
import { readInputs, storableInputs } from "./plain-inputs";
import type { Secrets } from "./secrets";
import { LEFT_OUT, storable } from "./storable";
import type { DraftContent } from "./tab-store";

/** The form's unsaved edits as a draft; `undefined` if there are none that may be stored. */
export function captureDraft(engine: Engine, secrets: Secrets): DraftContent | undefined {
  const unsaved = unsavedOf(engine);
  const keep = (value: unknown, path: string[]): unknown => {
    const kept = storable(value, path, secrets);
    return kept === LEFT_OUT ? undefined : kept;
  };
  const draft: DraftContent = {
    changes: [],
    inputs: {},
    extras: {},
    incomplete: false,
    sent: false,
  };

  for (const change of unsaved.changes()) {
    const { path } = change;
    const [value, was] = [storable(change.value, path, secrets), keep(change.was, path)];
    const keptCount = value === LEFT_OUT ? 0 : countEntered(value);
    draft.incomplete ||= keptCount < countEntered(change.value);
    if (value !== LEFT_OUT && !isSameAnswer(value, was)) draft.changes.push({ path, value, was });
  }
  // By the names that they have now, since their rows may have moved or gone.
  const edited = [...new Set([...unsaved.inputs.values()].flat())].filter((it) => it.isConnected);
  for (const [name, named] of groupByName(edited)) {
    const inputs = storableInputs(named, secrets);
    if (inputs.length) draft.inputs[dotted(name)] = readInputs(inputs);
    else draft.incomplete = true;
  }
  for (const [name, { read }] of extrasOf(engine).byName) draft.extras[name] = read();
  return draft.changes.length || Object.keys(draft.inputs).length ? draft : undefined;
}
