import { get, type FieldValues, type KeepStateOptions } from "react-hook-form";
import type { Adapter } from "./adapter";
import { allErrors, setOwnError } from "./errors";
import type { FormEvent } from "./events";
import { reshapedLists } from "./reshaped-lists";
import { isSameValue } from "./values";

export interface ValueRules {
  /** Fills in what the app's values lack. */
  complete: (values: unknown) => FieldValues;
  /** The form's `resetOptions`. */
  resetOptions: () => KeepStateOptions | undefined;
  /** Whether a bare `reset()` passes over what has been saved, back to the app's last defaults. */
  resetsToDefaults: () => boolean;
}

export interface ValueMethods {
  /** Resets to values that the app has loaded again, which is nobody's edit. */
  refresh: (values: unknown) => void;
  /** Whether the form's `reset` is running, which may reset the `<form>` element too. */
  readonly isResetting: boolean;
}

/** Takes the place of the form's methods that write values, so that the adapter need not guess. */
export function wrapValueMethods(adapter: Adapter, rules: ValueRules): ValueMethods {
  const { form } = adapter;
  const { reset, resetDefaultValues, resetField, setValue, setValues } = form;
  let lastDefaults = adapter.state.defaultValues;
  let isResetting = false;

  function resetKeepingEdits(
    next: FieldValues,
    keep: KeepStateOptions,
    keepsErrors: boolean,
  ): void {
    const baseline = adapter.state.defaultValues ?? {};
    const lists = reshapedLists(form.getValues(), baseline, next).filter(
      ([name, rows]) => form.getFieldState(name).isDirty && !isSameValue(rows, get(baseline, name)),
    );
    // A value that stays keeps its error. One that is replaced must not.
    const errors = allErrors(form).filter(
      ({ name }) => keepsErrors && name && form.getFieldState(name).isDirty,
    );
    reset(next, keep);
    for (const [name, rows] of lists) setValue(name, rows);
    resetDefaultValues(keep.keepDefaultValues ? baseline : next);
    for (const { name, type = "custom", message } of errors)
      setOwnError(form, name, { type, message });
  }

  function resetTo(values: unknown, options: KeepStateOptions | undefined, isEdit: boolean): void {
    const keep = { ...rules.resetOptions(), ...options };
    const next = values ? rules.complete(values) : undefined;
    const keepsEdits = keep.keepValues || keep.keepDirtyValues;
    const events: FormEvent[] =
      isEdit && !keep.keepValues ? [{ type: "bulkEdit", isReset: true }] : [];
    if (next && !keep.keepDefaultValues) lastDefaults = next;
    isResetting = true;
    try {
      adapter.change(
        () =>
          next && keep.keepDirtyValues && !keep.keepValues
            ? resetKeepingEdits(next, keep, !isEdit)
            : reset(next ?? (rules.resetsToDefaults() ? lastDefaults : undefined), keep),
        ...events,
        { type: "reset", keepsEdits },
      );
    } finally {
      isResetting = false;
    }
  }

  /** The app may call these in answer to an edit of ours, while the adapter is not listening. */
  function heard<Args extends unknown[]>(method: (...args: Args) => void): (...args: Args) => void {
    return (...args) => {
      adapter.resume();
      method(...args);
    };
  }

  form.setValue = heard(setValue);
  form.setValues = heard(setValues);
  form.resetField = heard(resetField);
  form.reset = (values, options) =>
    resetTo(typeof values === "function" ? values(form.getValues()) : values, options, true);
  form.resetDefaultValues = (values, options) =>
    resetDefaultValues((lastDefaults = rules.complete(values)), options);

  // React Hook Form resets the form by itself when asynchronous defaults arrive.
  adapter.on(({ type }) => {
    if (type === "reset" && !isResetting) lastDefaults = adapter.state.defaultValues;
  });

  return {
    refresh: (values) => resetTo(values, undefined, false),
    get isResetting() {
      return isResetting;
    },
  };
}
