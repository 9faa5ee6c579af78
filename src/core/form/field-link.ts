import type { ControllerProps, FieldError, UseFormRegisterReturn } from "react-hook-form";
import type { Focusable } from "../chain/chain-state";
import { copyOf } from "./copy-of";
import type { Turn } from "./judge";
import { edit, listen } from "./listen";
import type { FormStore } from "./store";

export interface Snapshot {
  value: unknown;
  error?: FieldError;
  isDirty: boolean;
  isTouched: boolean;
  isChecking?: boolean;
  disabled?: boolean;
  version: number;
}

export interface FieldLink {
  onChange: (change: unknown) => void;
  onBlur: () => void;
  ref: (target: Focusable) => void;
  /** `blank` becomes the value of a field that has none when it first appears. */
  register: (rules: ControllerProps["rules"], blank: unknown) => void;
  subscribe: (wake: () => void) => () => void;
  /** The same object for as long as nothing has changed. */
  read: () => Snapshot;
}

/** What `Controller` makes of the argument of `onChange`: an event's value, or the value itself. */
function valueOf(change: unknown): unknown {
  const target = (change as { target?: HTMLInputElement } | null)?.target;
  if (!target) return change;
  return target.type === "checkbox"
    ? target.checked
    : target.type === "file"
      ? target.files
      : target.value;
}

/** One field's link to the form, through `register` and the form's one subscription. */
export function createLink(store: FormStore, name: string, turn: Turn): FieldLink {
  const { form } = store;
  const { judge } = store.zod!;
  let options: ControllerProps["rules"];
  let registration: UseFormRegisterReturn | undefined;
  let snapshot: Snapshot | undefined;
  // Objects and error trees change in place, so a change beneath the field is counted instead.
  let version = 0;
  let copy: [of: unknown, copy: unknown] | undefined;
  // With a `type`, React Hook Form sends no signal of its own for each field that it sets.
  const handle = {
    type: "custom",
    get value() {
      return undefined;
    },
    set value(_) {},
  };

  function send(type: "change" | "blur", value: unknown): unknown {
    registration = form.register(name, options);
    judge.cause = turn;
    const run = () => registration!.onChange({ type, target: { name, value } });
    const done = type === "change" ? edit(store, name, run) : run();
    judge.cause = undefined;
    return done;
  }

  return {
    onChange: (change: unknown) => send("change", valueOf(change)),
    onBlur: () => send("blur", form.getValues(name)),
    ref({ focus, select }: Focusable) {
      registration?.ref(Object.assign(handle, { focus, select }));
    },
    register(latest, blank) {
      options = latest;
      turn.name = name;
      const isNew = !registration && blank !== undefined;
      if (isNew) judge.forget(name);
      registration = form.register(name, isNew ? { ...options, value: blank } : options);
    },
    subscribe: (wake: () => void) =>
      listen(store, {
        name,
        wake(changed = "") {
          const error = snapshot?.error;
          const isBeneath = changed.length > name.length;
          if (isBeneath) copy = [form.getValues(name), copyOf(form.getValues(name))];
          if (isBeneath || (error && !error.message)) version++;
          wake();
        },
      }),
    read(): Snapshot {
      const held: unknown = form.getValues(name);
      const { error, isDirty, isTouched } = form.getFieldState(name);
      const next: Snapshot = {
        value: copy && copy[0] === held ? copy[1] : held,
        error,
        isDirty,
        isTouched,
        isChecking:
          judge.checks.size > 0 &&
          [...judge.checks].some((check) => check.name === name && check.isPending),
        disabled: store.state.disabled || undefined,
        version: version + store.resets,
      };
      let key: keyof Snapshot;
      for (key in next)
        if (!snapshot || !Object.is(snapshot[key], next[key])) return (snapshot = next);
      return snapshot!;
    },
  };
}
