import type { ControllerProps, FieldError, UseFormRegisterReturn } from "react-hook-form";
import type { Focusable } from "../chain/chain-state";
import type { SchemaEngine } from "../form/engine";
import { FieldHandle, sendFieldEvent, valueOfChange } from "../hook-form/controlled-field";
import { dotted } from "../hook-form/names";
import { copyOf } from "../hook-form/values";
import type { FieldRecord } from "./registry";

export interface FieldSnapshot {
  value: unknown;
  error?: FieldError;
  isDirty: boolean;
  isTouched: boolean;
  isChecking: boolean;
  isFormDisabled: boolean;
  resets: number;
  /** Counts the changes that were made in place, to an object or a tree of errors. */
  version: number;
  /** True on the server and while its HTML is being hydrated. */
  isServed: boolean;
}

/** What the form holds for a field. */
export interface HeldState extends Pick<FieldSnapshot, "error" | "isDirty" | "isTouched"> {
  held: unknown;
}

function isSameSnapshot(a: FieldSnapshot, b: FieldSnapshot): boolean {
  let key: keyof FieldSnapshot;
  for (key in a) if (!Object.is(a[key], b[key])) return false;
  return true;
}

/**
 * One field's link to the form, through `register` and the adapter's one subscription. `Controller`
 * has two for each field, and each of them copies the whole form.
 */
export class FieldLink {
  protected readonly engine: SchemaEngine;
  private readonly record: FieldRecord;
  protected readonly name: string;
  private readonly handle = new FieldHandle();
  private rules: ControllerProps["rules"];
  private registration?: UseFormRegisterReturn;
  private attachedAt?: number;
  private snapshot?: FieldSnapshot;
  private version = 0;
  /** A copy of an object that was changed in place, so that the field gets a new one. */
  private copy?: { of: unknown; value: unknown };

  constructor(engine: SchemaEngine, name: string, record: FieldRecord) {
    this.engine = engine;
    this.name = name;
    this.record = record;
  }

  onChange = (change: unknown): unknown => this.send("change", valueOfChange(change));

  onBlur = (): unknown => this.send("blur", this.engine.form.getValues(this.name));

  subscribe = (wake: () => void): (() => void) =>
    this.engine.adapter.watchers.add({
      name: dotted(this.name),
      wake: (changedName) => {
        this.noteChangesInPlace(changedName);
        wake();
      },
    });

  /** The same object for as long as nothing has changed. */
  read = (): FieldSnapshot => this.readAs(false);

  readServed = (): FieldSnapshot => this.readAs(true);

  /** In every render, as `Controller` does. `first` is the value of a field that has none yet. */
  register(rules: ControllerProps["rules"], first: unknown): void {
    const isNew = !this.registration && first !== undefined;
    this.rules = rules;
    this.registration = this.engine.adapter.register(
      this.name,
      isNew ? { ...rules, value: first } : rules,
    );
  }

  /** The field's `ref` after so many resets. It gives React Hook Form something to focus. */
  refAfter(resets: number): (target: Focusable) => void {
    return (target) => {
      this.handle.target = target;
      // React Hook Form reads the value of an input from `register` from that very element.
      if (this.attachedAt === resets || this.engine.fields.registrations?.inputOf(this.name))
        return;
      this.attachedAt = resets;
      this.registration?.ref(this.handle);
    };
  }

  protected send(type: "change" | "blur", value: unknown): unknown {
    const { adapter, validator } = this.engine;
    return validator.duringFieldEvent(this.record, () =>
      sendFieldEvent(adapter, this.name, this.rules, type, value),
    );
  }

  protected current(): HeldState {
    const { form } = this.engine;
    const { error, isDirty, isTouched } = form.getFieldState(this.name);
    return { held: form.getValues(this.name), error, isDirty, isTouched };
  }

  private noteChangesInPlace(changedName = ""): void {
    const error = this.snapshot?.error;
    const isBeneath = changedName.length > this.name.length;
    if (isBeneath) {
      const { held } = this.current();
      this.copy = { of: held, value: copyOf(held) };
    }
    const hasErrorTree = error && !error.message;
    if (isBeneath || hasErrorTree) this.version++;
  }

  private readAs(isServed: boolean): FieldSnapshot {
    const { adapter, validator } = this.engine;
    const { held, error, isDirty, isTouched } = this.current();
    const next: FieldSnapshot = {
      value: this.copy && this.copy.of === held ? this.copy.value : held,
      error,
      isDirty,
      isTouched,
      isChecking: validator.checks.isPending(this.name),
      isFormDisabled: adapter.state.disabled,
      resets: adapter.resets,
      version: this.version,
      isServed,
    };
    if (!this.snapshot || !isSameSnapshot(this.snapshot, next)) this.snapshot = next;
    return this.snapshot;
  }
}
