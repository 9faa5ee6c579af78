import type { FieldValues } from "react-hook-form";
import { planAt } from "../../schema/find";
import { toName } from "../../schema/values";
import type { Input } from "../fields/dom";
import type { Engine } from "../form/engine";
import { dotted } from "../hook-form/names";
import { copyOf } from "../hook-form/values";
import { destinationOf } from "../submit/destination";
import { changesBetween, type Change } from "./changes";

/** The one answer to "what would be lost", for drafts, autosave and the leave guard. */
export interface Unsaved {
  /** The values as they were last loaded or saved. */
  baseline: () => FieldValues;
  /** How the form's values, or these, differ from that. */
  changes: (values?: FieldValues) => Change[];
  /** The plain inputs that have been edited since then, by name. Their values are in no state. */
  inputs: Map<string, Input[]>;
  exists: () => boolean;
}

type IsRecord = (path: string[]) => boolean;

const known = new WeakMap<Engine, Unsaved>();

function track({ form, adapter, fields, submission }: Engine, isRecord: IsRecord): Unsaved {
  const inputs = new Map<string, Input[]>();
  /** The app's own `handleSubmit` and a search leave the defaults as they were. */
  let accepted: { values: FieldValues; over: unknown } | undefined;

  function baseline(): FieldValues {
    const { defaultValues } = adapter.state;
    return accepted && accepted.over === defaultValues ? accepted.values : (defaultValues ?? {});
  }
  const changes = (values = form.getValues()): Change[] =>
    changesBetween(baseline(), values, isRecord);

  adapter.on((event) => {
    if (event.type === "edit" && event.source === "plainInput") {
      inputs.set(
        event.name,
        fields.inputs().filter(({ name }) => dotted(name) === event.name),
      );
    }
    if (event.type !== "reset" || event.keepsEdits) return;
    accepted = undefined;
    inputs.clear();
  });
  submission.on((event) => {
    if (event.type !== "answered" || event.outcome === "failed") return;
    const isSearch = !!fields.element && destinationOf(fields.element).method === "get";
    if (event.outcome === "idle" && !isSearch) return;
    accepted = { values: copyOf(form.getValues()), over: adapter.state.defaultValues };
    inputs.clear();
  });

  return {
    baseline,
    changes,
    inputs,
    exists: () => inputs.size > 0 || changes().length > 0,
  };
}

/** Call it before adding handlers of your own, so that it has heard each event when they run. */
export function unsavedOf(engine: Engine): Unsaved {
  const isRecord: IsRecord = (path) =>
    !!engine.settings && planAt(engine.settings.schema, toName(path))?.kind === "record";
  const unsaved = known.get(engine) ?? track(engine, isRecord);
  known.set(engine, unsaved);
  return unsaved;
}
