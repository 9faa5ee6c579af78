import type { Control, FieldValues, FormState, UseFormReturn } from "react-hook-form";
import { chainOf, type ChainState } from "../chain/chain-state";
import type { ValidateOptions } from "../../schema/options";
import type { Schema } from "../../schema/zod";
import type { Judge } from "./judge";

export type SubmitStatus = "idle" | "submitting" | "failed" | "succeeded";

export interface Listener {
  /** Only changes at, above or beneath this name wake it. Without one, all do. */
  name?: string;
  wake: (changedName?: string) => void;
}

/** What `useZodForm` adds to a form. */
export interface SchemaState {
  schema: Schema;
  /** The app's options for reading values, and those with the fields' number readers. */
  reading?: ValidateOptions;
  options: ValidateOptions;
  judge: Judge;
  /** What a reply's `reset` goes back to. */
  defaults?: FieldValues;
  shouldFocusError?: boolean;
  shouldUnregister?: boolean;
}

/** A submit that FormRoot has begun and that has no answer yet. */
export interface Sending {
  /** The fields that were edited since, which the answer no longer speaks of. */
  edited: Set<string>;
  /** The state when it was sent, which becomes the baseline if it is accepted. */
  values?: FieldValues;
  /** What the browser would have posted, taken before anything could be disabled. */
  data: FormData;
  isValid?: boolean;
  outcome?: SubmitStatus;
  onAnswer: () => void;
  /** Lets the next submit event through to the browser or the router. */
  isReleased?: boolean;
}

/** What the parts of one form share. It holds the form's one subscription. */
export interface FormStore {
  form: UseFormReturn;
  chain: ChainState;
  listeners: Set<Listener>;
  /** React Hook Form's state as of its last signal. */
  state: Partial<FormState<FieldValues>>;
  status: SubmitStatus;
  /** Whether a submit has failed since the last reset. */
  hasFailed?: boolean;
  /** Goes up with each edit, and with each reset. */
  edits: number;
  resets: number;
  /** The intent of the button that was pressed last. */
  intent?: string;
  sending?: Sending;
  element?: HTMLFormElement | null;
  /** The fields in hidden branches. */
  hidden: Set<{ name: string }>;
  /** The mounted parts that show errors which no field shows. */
  errorParts: Set<{ summary?: { current: HTMLElement | null } }>;
  /** The names that the first render drew, each with the id of its first field. */
  drawn: Map<string, string>;
  isLayoutNew?: boolean;
  zod?: SchemaState;
  stopValues?: () => void;
  stopState?: () => void;
}

const stores = new WeakMap<Control, FormStore>();

export function findStore(control: Control): FormStore | undefined {
  return stores.get(control);
}

export function storeOf(form: UseFormReturn): FormStore {
  const store = stores.get(form.control) ?? {
    form,
    chain: chainOf(form.control),
    listeners: new Set(),
    state: {},
    status: "idle",
    edits: 0,
    resets: 0,
    hidden: new Set(),
    errorParts: new Set(),
    drawn: new Map(),
  };
  stores.set(form.control, store);
  return store;
}

/** Tells the parts that list errors that fields have come or gone, once for all of a commit. */
export function notifyLayout(store: FormStore): void {
  if (store.isLayoutNew) return;
  store.isLayoutNew = true;
  queueMicrotask(() => {
    store.isLayoutNew = false;
    for (const listener of store.listeners) if (!listener.name) listener.wake();
  });
}

function contains(outer: string, inner: string): boolean {
  return inner.startsWith(outer) && (inner[outer.length] ?? ".") === ".";
}

/** Whether two names are the same, or one lies beneath the other. */
export function isRelated(a: string, b: string): boolean {
  return contains(a, b) || contains(b, a);
}

/** Wakes the listeners that a change to `name` concerns, or all of them. */
export function notify(store: FormStore, name?: string): void {
  for (const listener of store.listeners) {
    const own = listener.name;
    if (!name || !own || isRelated(own, name)) listener.wake(name);
  }
}

/** By its attribute, because an input called "method" hides the form's property. */
export function isGet(form: HTMLFormElement | null | undefined): boolean {
  return form?.getAttribute("method")?.toLowerCase() === "get";
}
