import type { ControllerProps } from "react-hook-form";
import type { Focusable } from "../chain/chain-state";
import type { Adapter } from "./adapter";
import { dotted } from "./names";

type Rules = ControllerProps["rules"];

/** What `Controller` makes of the argument of `onChange`: an event's value, or the value itself. */
export function valueOfChange(change: unknown): unknown {
  const target = (change as { target?: HTMLInputElement } | null)?.target;
  if (!target) return change;
  if (target.type === "checkbox") return target.checked;
  return target.type === "file" ? target.files : target.value;
}

/** Gives React Hook Form a change or a blur as `Controller` does: with a target that has no type. */
export function sendFieldEvent(
  adapter: Adapter,
  name: string,
  rules: Rules,
  type: "change" | "blur",
  value: unknown,
): unknown {
  const { onChange } = adapter.register(name, rules);
  const send = (): unknown => onChange({ type, target: { name, value } });
  if (type === "blur") return send();
  return adapter.change(send, { type: "edit", name: dotted(name), source: "person" });
}

/** What React Hook Form holds in place of a controlled field's element, whose value is React's. */
export class FieldHandle {
  /** With a type, React Hook Form sends no signal of its own for each field that it sets. */
  type = "custom";
  target?: Focusable;

  get value(): undefined {
    return undefined;
  }
  set value(_: unknown) {}

  focus(): void {
    this.target?.focus?.();
  }
  select(): void {
    this.target?.select?.();
  }
  setCustomValidity(message: string): void {
    this.target?.setCustomValidity?.(message);
  }
  reportValidity(): boolean | undefined {
    return this.target?.reportValidity?.();
  }
}
