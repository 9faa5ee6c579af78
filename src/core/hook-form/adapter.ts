import type { FieldValues, FormState, UseFormReturn } from "react-hook-form";
import { changesValues, type FormEvent } from "./events";
import { dotted } from "./names";
import { createWatchers, type Watchers } from "./watchers";

type State = FormState<FieldValues>;

/** Turns React Hook Form's signals into events. tests/hook-form names each thing that it assumes. */
export interface Adapter {
  form: UseFormReturn;
  watchers: Watchers;
  /** React Hook Form's state as of its last signal. */
  readonly state: State;
  /** Goes up with each change of the values. */
  readonly revision: number;
  /** Goes up with each reset. */
  readonly resets: number;
  /** Goes up whenever React Hook Form may have forgotten a field: a reset, or an unregister. */
  readonly removals: number;
  /** Adds a handler of events. Handlers run before the watchers are woken. */
  on: (handler: (event: FormEvent) => void) => () => void;
  /** Sends an event that React Hook Form has no signal for. */
  emit: (event: FormEvent) => void;
  /** Subscribes, for as long as the form lives. Call it from an effect, as often as you like. */
  open: () => void;
  /** Makes a change whose events we know, and sends those in place of its signals. */
  change: <Result>(run: () => Result, ...events: FormEvent[]) => Result;
  /** Listens again in the middle of a `change`, because the app is making one of its own. */
  resume: () => void;
  /** Replaces what counts as clean, and works out again what is dirty. */
  setBaseline: (values: FieldValues) => void;
  /** React Hook Form's own `register`, whatever has taken its place on the form since. */
  register: UseFormReturn["register"];
  /** Likewise its own `setValue`, for use inside `change`. */
  setValue: UseFormReturn["setValue"];
}

const FIRST_STATE = {
  errors: {},
  dirtyFields: {},
  touchedFields: {},
  validatingFields: {},
  submitCount: 0,
  disabled: false,
  isDirty: false,
  isLoading: false,
  isReady: false,
  isSubmitted: false,
  isSubmitSuccessful: false,
  isSubmitting: false,
  isValid: false,
  isValidating: false,
};

/** The keys that cost nothing to track. `isValid` and `isDirty` are left to those who read them. */
const TRACKED = {
  errors: true,
  dirtyFields: true,
  touchedFields: true,
  disabled: true,
  isSubmitting: true,
};

const NO_FIELD = "formstead-no-field";

export function createAdapter(form: UseFormReturn, first?: Partial<State>): Adapter {
  const { register, resetDefaultValues, setValue } = form;
  const watchers = createWatchers();
  const handlers = new Set<(event: FormEvent) => void>();
  let state: State = { ...FIRST_STATE, ...first };
  let revision = 0;
  let resets = 0;
  let removals = 0;
  let isOpen = false;
  let isKnownReset = false;
  let stopValues: (() => void) | undefined;

  function emit(event: FormEvent): void {
    if (changesValues(event)) revision++;
    if (event.type === "reset") resets++;
    if (event.type === "reset" || event.type === "unregister") removals++;
    for (const handler of handlers) handler(event);
    if (event.type === "submitStart") watchers.wakeForm();
    else watchers.wake("name" in event ? event.name : undefined);
  }

  function onValues(signal: { name?: string; type?: string }): void {
    const { name, type } = signal;
    if (name) emit({ type: "edit", name: dotted(name), source: type ? "person" : "code" });
    else emit({ type: "type" in signal ? "bulkEdit" : "unregister" });
  }

  function onState(signal: Partial<State> & { name?: string }): void {
    const before = state;
    state = signal as State;
    if (!isOpen) return;
    // Only a reset replaces the record of touched fields, or takes the count of submits back.
    const isReset =
      state.touchedFields !== before.touchedFields || state.submitCount < before.submitCount;
    if (isReset && !isKnownReset) emit({ type: "reset" });
    if (state.isSubmitting === before.isSubmitting) {
      emit({ type: "state", name: signal.name && dotted(signal.name) });
    } else if (state.isSubmitting) {
      emit({ type: "submitStart" });
    } else {
      const hasEnded = state.submitCount > before.submitCount;
      emit({ type: "submitEnd", isSuccessful: hasEnded ? state.isSubmitSuccessful : undefined });
    }
  }

  function resume(): void {
    if (isOpen) stopValues ??= form.subscribe({ formState: { values: true }, callback: onValues });
  }

  function open(): void {
    if (isOpen) return;
    form.subscribe({ formState: TRACKED as object, callback: onState });
    // A subscriber is told nothing until there is a signal, so this asks for one.
    form.clearErrors(NO_FIELD);
    // Older versions take a form with a subscriber for mounted, and skip its first `isValid`.
    resetDefaultValues(state.defaultValues ?? {}, { keepDirty: true });
    isOpen = true;
    resume();
  }

  function change<Result>(run: () => Result, ...events: FormEvent[]): Result {
    // React Hook Form copies all the values for a subscriber to them, which is most of what a
    // keystroke costs in a large form. We know what changes, so we stop listening meanwhile.
    stopValues?.();
    stopValues = undefined;
    const wasKnownReset = isKnownReset;
    isKnownReset ||= events.some(({ type }) => type === "reset");
    try {
      return run();
    } finally {
      isKnownReset = wasKnownReset;
      resume();
      events.forEach(emit);
    }
  }

  return {
    form,
    watchers,
    get state() {
      return state;
    },
    get revision() {
      return revision;
    },
    get resets() {
      return resets;
    },
    get removals() {
      return removals;
    },
    on(handler) {
      handlers.add(handler);
      return () => void handlers.delete(handler);
    },
    emit,
    open,
    change,
    resume,
    setBaseline: (values) => resetDefaultValues(values),
    register,
    setValue,
  };
}
