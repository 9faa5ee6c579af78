import { get, type FieldValues } from "react-hook-form";
import { isIndex, splitName, valueAt } from "../../schema/values";
import type { Adapter } from "../hook-form/adapter";
import { isSameValue } from "../hook-form/values";
import { withValue } from "./posted-values";

/** The `defaultValue`s of single fields. The state has a blank for them, so React Hook Form cannot. */
export interface FieldDefaults {
  /** Whether a field that is mounting should start at its own default. */
  applies: (name: string) => boolean;
  /** Notes a field's default, for `flush` to write. */
  add: (name: string, value: unknown) => void;
  /** Takes the default of an input from `register`, if it applies. Such an input has no effects. */
  offer: (name: string, value: unknown) => void;
  /** Writes the defaults of all the fields that have just mounted, in one pass. */
  flush: () => void;
  /** The app's values, with the fields' defaults where they have none. */
  fill: (values: unknown) => unknown;
}

export interface DefaultsSource {
  /** The values that the app gave last, with nothing filled in. */
  given: () => unknown;
  /** Where the schema would start this name. */
  blankOf: (name: string) => unknown;
}

export function createFieldDefaults(adapter: Adapter, source: DefaultsSource): FieldDefaults {
  const { form } = adapter;
  const known = new Map<string, unknown>();
  const pending = new Map<string, unknown>();
  let hasMounted = false;

  function applies(name: string): boolean {
    if (known.has(name) || valueAt(source.given(), name) !== undefined) return false;
    const { isTouched, error } = form.getFieldState(name);
    const value: unknown = form.getValues(name);
    return (
      !isTouched && !error && (value === undefined || isSameValue(value, source.blankOf(name)))
    );
  }

  function offer(name: string, value: unknown): void {
    if (!applies(name) || isSameValue(value, form.getValues(name))) return;
    pending.set(name, value);
    if (hasMounted) queueMicrotask(flush);
  }

  function flush(): void {
    hasMounted = true;
    if (!pending.size) return;
    const entries = [...pending];
    let baseline: unknown = adapter.state.defaultValues;
    pending.clear();
    adapter.change(() => entries.forEach(([name, value]) => adapter.setValue(name, value)), {
      type: "setup",
    });
    for (const [name, value] of entries) {
      const keys = splitName(name);
      // A default for a row that was added would bring that row back at each reset.
      const isInRow = keys.some(isIndex);
      if (!isInRow) known.set(name, value);
      // From the state, where `valueAsNumber` and its like have converted it.
      if (!isInRow || get(baseline, name) !== undefined)
        baseline = withValue(baseline, keys, form.getValues(name));
    }
    adapter.setBaseline(baseline as FieldValues);
  }

  function fill(values: unknown): unknown {
    for (const [name, value] of known) {
      if (valueAt(values, name) === undefined) values = withValue(values, splitName(name), value);
    }
    return values;
  }

  return { applies, add: (name, value) => void pending.set(name, value), offer, flush, fill };
}
