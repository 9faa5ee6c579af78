"use client";

import { useState, type ReactElement } from "react";
import { Input } from "../controls/input";
import { isComposing } from "../controls/keys";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useNumberReader } from "../../core/form/use-number-reader";
import { useStore } from "../../core/form/use-store";
import { cn } from "../cn";
import { readBigInt, readNumber } from "../../schema/read-text";
import { rulesOf } from "../../schema/rules";
import type { ValueProps } from "./bind-value";
import { after } from "./field-props";
import type { Notation } from "./number-notation";
import { stepFrom, type Range } from "./number-step";
import { useNumberText } from "./use-number-text";

export interface NumberControlProps extends ValueProps<unknown> {
  notation: Notation;
  /** The field's own `min`, `max` and `step`, which win over the schema's. */
  limits: Partial<Range>;
  isPercent: boolean;
}

const STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** NumberField's input. It holds a number, or the text when that is not one. */
export function NumberControl(props: NumberControlProps): ReactElement {
  // `min`, `max` and `step` mean nothing on a text input.
  const { value, onChange, notation, limits, isPercent, min, max, step, ...input } = props;
  const store = useStore("NumberField");
  const plan = useFieldPlan(store, input.name);
  const [wasBigInt] = useState(typeof value === "bigint");
  const isBigInt = plan ? plan.kind === "bigint" : wasBigInt;
  // A bigint, or a decimal kept as a string, has more digits than a number could carry.
  const isExact = isBigInt || plan?.kind === "string";
  useNumberReader(store, input.name, isExact ? undefined : notation.read);

  const read = isExact ? readNumber : notation.read;
  const write = (value: unknown, isGrouped?: boolean): string =>
    typeof value !== "number" || isExact
      ? `${value ?? ""}`
      : Number.isFinite(value)
        ? notation.write(value, isGrouped)
        : "";
  function hold(text: string): unknown {
    if (!text.trim()) return store.zod ? "" : null;
    return (isBigInt ? readBigInt(text) : isExact ? text : read(text)) ?? text;
  }
  const { text, type, show } = useNumberText({ id: input.id, value, show: write, hold, onChange });

  const rules = plan && plan.kind !== "string" ? rulesOf(plan) : {};
  const multiple = Math.abs(rules.multipleOf ?? 0) || (rules.integer ? 1 : undefined);
  const range: Range = {
    min: limits.min ?? rules.min,
    max: limits.max ?? rules.max,
    minExclusive: limits.min === undefined && rules.minExclusive,
    maxExclusive: limits.max === undefined && rules.maxExclusive,
    step: limits.step || multiple || (isPercent ? 0.01 : 1),
    base: limits.step ? (limits.min ?? 0) : multiple && 0,
  };
  const number = read(text);
  const announced = (limit?: number): number | undefined =>
    Math.abs(limit!) < Number.MAX_SAFE_INTEGER ? limit : undefined;

  return (
    <Input
      role="spinbutton"
      // An iPhone's number pads have no minus sign.
      inputMode={range.min! >= 0 ? (rules.integer || isBigInt ? "numeric" : "decimal") : undefined}
      autoComplete="off"
      spellCheck={false}
      aria-valuenow={number}
      aria-valuetext={text || undefined}
      aria-valuemin={announced(range.min)}
      aria-valuemax={announced(range.max)}
      {...input}
      // In a right-to-left page, the sign and the groups of -1'234 would otherwise change places.
      className={cn("[unicode-bidi:plaintext] rtl:text-right", input.className)}
      value={text}
      onChange={(event) => type(event.target.value)}
      onFocus={after(input.onFocus, ({ target }) => {
        // Editing the digits of 1,234 would leave its separator in the wrong place.
        if (input.readOnly || text !== write(value) || text === write(value, false)) return;
        const isSelected = target.selectionEnd! - target.selectionStart! === text.length;
        show((target.value = write(value, false)));
        if (isSelected) target.select();
      })}
      onBlur={(event) => {
        // Still the active element when it is the window that lost the focus.
        if (document.activeElement !== event.target) show();
        input.onBlur?.(event);
      }}
      onKeyDown={after(input.onKeyDown, (event) => {
        const count = STEPS[event.key];
        const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
        if (!count || isModified || input.readOnly || isComposing(event)) return;
        event.preventDefault();
        // Stepping from text that is no number, or too long for one, would throw it away.
        if (text.trim() && (number === undefined || (isExact && text.length > 15))) return;
        const next = stepFrom(number, count, range);
        if (next !== number) type(write(next, false));
      })}
    />
  );
}
