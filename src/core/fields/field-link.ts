import type { ReactElement } from "react";
import type {
  ControllerFieldState,
  ControllerProps,
  ControllerRenderProps,
  UseFormRegisterReturn,
} from "react-hook-form";
import { ChainField } from "../chain/chain-field";
import { chainOf } from "../chain/chain-state";
import { connect, type FieldRef } from "../chain/use-field-provider";
import type { SchemaEngine } from "../form/engine";
import { FieldHandle, sendFieldEvent, valueOfChange } from "../hook-form/controlled-field";
import { dotted } from "../hook-form/names";
import { copyOf } from "../hook-form/values";
import { FieldState, isSameSnapshot, type FieldSnapshot, type HeldState } from "./field-snapshot";
import { FormStateTap } from "./form-state-tap";
import type { FieldRecord } from "./registry";
import { isSameOutput } from "./same-output";
import { blankOf, fieldPlan } from "./schema-facts";

/**
 * One field's link to the form, through `register` and the adapter's one subscription. `Controller`
 * has two for each field, and each of them copies the whole form.
 */
export class FieldLink {
  readonly name: string;
  readonly tap: FormStateTap;
  readonly mounted: ChainField;
  protected readonly engine: SchemaEngine;
  private readonly record: FieldRecord;
  private readonly handle = new FieldHandle();
  private rules: ControllerProps["rules"];
  private registration?: UseFormRegisterReturn;
  private registeredAt?: number;
  private attachedAt?: number;
  private refs?: { resets: number; attach: FieldRef; given: FieldRef };
  private field?: ControllerRenderProps;
  private output?: ReactElement;
  private blankValue?: unknown;
  private snapshot?: FieldSnapshot;
  private shown?: { snapshot: FieldSnapshot; fieldState: ControllerFieldState };
  private version = 0;
  /** A copy of an object that was changed in place, so that the field gets a new one. */
  private copy?: { of: unknown; value: unknown };

  constructor(engine: SchemaEngine, name: string, record: FieldRecord) {
    this.engine = engine;
    this.name = name;
    this.record = record;
    this.tap = new FormStateTap(engine.adapter);
    this.mounted = new ChainField(name);
  }

  onChange = (change: unknown): unknown => this.send("change", valueOfChange(change));

  onBlur = (): unknown => this.send("blur", this.engine.form.getValues(this.name));

  subscribe = (wake: () => void): (() => void) => {
    this.tap.wake = wake;
    return this.engine.adapter.watchers.add({
      name: dotted(this.name),
      wake: (changedName) => {
        this.noteChangesInPlace(changedName);
        wake();
      },
    });
  };

  /** The same object for as long as nothing has changed. */
  read = (): FieldSnapshot => this.readAs(false);

  readServed = (): FieldSnapshot => this.readAs(true);

  /** What the field shows while the form holds no value for it. */
  blank(): unknown {
    const { settings, form } = this.engine;
    return (this.blankValue ??= blankOf(fieldPlan(settings, form.getValues, this.name)));
  }

  /** Called in every render, as by `Controller`. `first` is the value of a field that has none yet. */
  register(rules: ControllerProps["rules"], first: unknown): void {
    const { adapter } = this.engine;
    if (!rules && !this.rules && this.registeredAt === adapter.removals) return;
    const isNew = !this.registration && first !== undefined;
    this.rules = rules;
    this.registeredAt = adapter.removals;
    this.registration = adapter.register(this.name, isNew ? { ...rules, value: first } : rules);
  }

  /** `attach` hands React Hook Form something to focus, and `given` is the app's `field.ref`. */
  refsAfter(resets: number): { attach: FieldRef; given: FieldRef } {
    // A reset makes React Hook Form forget the control, and a new function has React pass it again.
    if (this.refs?.resets !== resets) {
      const attach = this.attacher(resets);
      const given = connect(chainOf(this.engine.form.control), this.mounted, attach);
      this.refs = { resets, attach, given };
    }
    return this.refs;
  }

  /** The render function's `fieldState`: the same object for the same snapshot. */
  fieldStateOf(snapshot: FieldSnapshot): ControllerFieldState {
    if (this.shown?.snapshot !== snapshot) {
      this.shown = { snapshot, fieldState: new FieldState(this.name, snapshot) };
    }
    return this.shown.fieldState;
  }

  /** The render function's `field`: the same object for as long as nothing in it has changed. */
  fieldWith(value: unknown, disabled: boolean | undefined, ref: FieldRef): ControllerRenderProps {
    const { name, onChange, onBlur, field } = this;
    if (
      field &&
      Object.is(field.value, value) &&
      field.disabled === disabled &&
      field.ref === ref
    ) {
      return field;
    }
    return (this.field = {
      name,
      value,
      ...(disabled !== undefined && { disabled }),
      onChange,
      onBlur,
      ref,
    });
  }

  /**
   * The last output in place of one that is the same, so that React skips the field's parts. Any
   * render of the form's own component calls every render function, and `useForm` mounts with two.
   */
  reuse(output: ReactElement, field: ControllerRenderProps): ReactElement {
    if (!this.output || !isSameOutput(this.output, output, field)) this.output = output;
    return this.output;
  }

  protected attacher(resets: number): FieldRef {
    return (target) => {
      const isRegistered = !!this.engine.fields.registrations?.inputOf(this.name);
      this.handle.target = target ?? undefined;
      // React Hook Form reads the value of an input from `register` from that very element.
      if (this.attachedAt === resets || isRegistered) return;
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
      formState: this.tap.view,
      readsFormState: !!this.tap.keys,
    };
    if (!this.snapshot || !isSameSnapshot(this.snapshot, next)) this.snapshot = next;
    return this.snapshot;
  }
}
