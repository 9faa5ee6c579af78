import type { ControllerProps } from "react-hook-form";
import { valueAt } from "../../schema/values";
import type { FieldRef } from "../chain/use-field-provider";
import { dotted } from "../hook-form/names";
import { isSameValue } from "../hook-form/values";
import { addressablePart, writeValue } from "./dotted-keys";
import { FieldLink } from "./field-link";
import type { HeldState } from "./field-snapshot";

/**
 * The link of a field such as `hosts[example.com]`. React Hook Form would split that key at its
 * dot, so this writes the whole group above it, and decides by itself when to validate.
 */
export class DottedKeyLink extends FieldLink {
  private first: unknown;
  /** The number of resets there had been when the field was last left. */
  private touchedAt?: number;

  override register(_rules: ControllerProps["rules"], first: unknown): void {
    this.first = first;
    const group = addressablePart(this.name);
    if (group) this.engine.adapter.register(group);
  }

  /** The browser posts a blank input, so the state must hold its key too. */
  protected override attacher(): FieldRef {
    return (target) => {
      if (!target || this.current().held !== undefined) return;
      this.engine.adapter.change(() => this.write(this.first, false), { type: "setup" });
    };
  }

  protected override current(): HeldState {
    const { form, adapter } = this.engine;
    const held = valueAt(form.getValues(), this.name);
    return {
      held,
      error: form.getFieldState(this.name).error,
      isDirty: !isSameValue(held ?? "", valueAt(adapter.state.defaultValues, this.name) ?? ""),
      isTouched: this.touchedAt === adapter.resets,
    };
  }

  protected override send(type: "change" | "blur", value: unknown): unknown {
    const { form, adapter, settings } = this.engine;
    const name = dotted(this.name);
    if (type === "blur") {
      this.touchedAt = adapter.resets;
      adapter.emit({ type: "state", name });
    } else adapter.change(() => this.write(value, true), { type: "edit", name, source: "person" });

    const { mode, reValidateMode = "onChange" } = settings.hookForm;
    const occasion = adapter.state.isSubmitted ? reValidateMode : mode;
    const isDue =
      mode === "all" ||
      occasion === (type === "blur" ? "onBlur" : "onChange") ||
      (occasion === "onTouched" && this.current().isTouched);
    return isDue && form.trigger(name);
  }

  private write(value: unknown, shouldDirty: boolean): void {
    const { form, adapter } = this.engine;
    writeValue({ ...form, setValue: adapter.setValue }, this.name, value, shouldDirty);
  }
}
