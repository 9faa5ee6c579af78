"use client";

import type { FocusEvent, KeyboardEvent } from "react";
import { localeEntryName } from "../../../wire/names";
import { useHasScripts } from "../../form";
import { useSettings } from "../../settings/provider";
import { after } from "../handlers";
import { hasFocus } from "../../chain/focus";
import { isComposing } from "../support/dom";
import type { HiddenInputProps, InputElementProps, InputOptions } from "../support/types";
import { useInputRef } from "../support/use-input-ref";
import { useNativeConstraints } from "../support/use-native-constraints";
import { notationOf, type NumberFormatOptions } from "./notation";
import { rangeOf, stepFrom } from "./step";
import { useNumberKind } from "./use-number-kind";
import { useNumberText } from "./use-number-text";
import { useSteppers, type Steppers } from "./use-steppers";

/** The options that NumberField and `useNumberInput` share. */
export interface NumberOptions {
  /** How numbers are written and read, as a BCP 47 tag. By default the provider's. */
  locale?: string;
  /** Currency, percent, unit and grouping, as for `Intl.NumberFormat`. Nothing is ever rounded. */
  formatOptions?: NumberFormatOptions;
  /** Where stepping stops going down. By default the schema's minimum. */
  min?: number;
  /** Where stepping stops going up. By default the schema's maximum. */
  max?: number;
  /** How far a step goes. By default the schema's `multipleOf`, else 1 or 1%. */
  step?: number;
  /** Adds buttons that lower and raise the number. */
  steppers?: boolean;
  /** Called on each edit with the nearest `number`, or with `null` while there is none. */
  onValueChange?: (value: number | null) => void;
}

export interface NumberInputOptions
  extends Omit<InputOptions, keyof NumberOptions>, NumberOptions {}

export interface NumberInputState {
  /** For a text input. */
  inputProps: InputElementProps;
  /** Draw an `<input>` for each. They tell the server how the number is written. */
  hiddenInputs: HiddenInputProps[];
  /** Given once scripts run, if `steppers` is set and the field is not read-only. */
  steppers?: Steppers;
}

const KEY_STEPS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };
/** A number carries this many digits exactly. */
const MAX_DIGITS = 15;

/** `z.int()` has limits of its own, which nobody needs to hear. */
function announcedLimit(limit = Infinity): number | undefined {
  return Math.abs(limit) < Number.MAX_SAFE_INTEGER ? limit : undefined;
}

/** A number as its locale writes it, read the same way in the browser and on the server. */
export function useNumberInput(options: NumberInputOptions): NumberInputState {
  const { field, control, ref, locale, formatOptions, onValueChange, ...rest } = options;
  const { min, max, step, steppers: wantsSteppers, ...input } = rest;
  const { name, value, disabled } = field;
  const inputRef = useInputRef(field, ref);
  const hasScripts = useHasScripts();
  const settings = useSettings();
  const notation = notationOf(locale ?? settings.locale, formatOptions);
  const kind = useNumberKind({ name, control }, value, notation);
  const { required } = useNativeConstraints({ name, control });

  const { text, type, show } = useNumberText({
    id: input.id,
    value,
    show: kind.write,
    hold: kind.hold,
    onChange(next) {
      field.onChange(next);
      onValueChange?.(kind.isExact ? (kind.read(`${next ?? ""}`) ?? null) : numberOrNull(next));
    },
  });
  const number = kind.read(text);
  const range = rangeOf({ min, max, step }, kind.rules, formatOptions?.style === "percent");
  // An iPhone's number pads have no minus sign.
  const fitsNumberPad = range.min !== undefined && range.min >= 0;
  const numberPad = kind.isInteger ? "numeric" : "decimal";

  /** Where `count` steps lead; `undefined` if they change nothing. */
  function stepTarget(count: number): number | undefined {
    const isTooLong = kind.isExact && text.length > MAX_DIGITS;
    const wouldLoseText = !!text.trim() && (number === undefined || isTooLong);
    const next = wouldLoseText ? undefined : stepFrom(number, count, range);
    return next === number ? undefined : next;
  }

  function stepBy(count: number, isGrouped: boolean): void {
    const next = stepTarget(count);
    if (next !== undefined) type(kind.write(next, isGrouped));
  }

  const steppers = useSteppers({
    inputRef,
    disabled,
    step: (direction) => stepBy(direction, !hasFocus(inputRef.current)),
    canStep: (direction) => !!wantsSteppers && stepTarget(direction) !== undefined,
  });

  function onKeyDown(event: KeyboardEvent): void {
    const count = KEY_STEPS[event.key];
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!count || isModified || input.readOnly || isComposing(event)) return;
    event.preventDefault();
    stepBy(count, false);
  }

  /** Editing the digits of 1,234 would leave its separator in the wrong place. */
  function ungroup({ target }: FocusEvent<HTMLInputElement>): void {
    const ungrouped = kind.write(value, false);
    // Silent autofill may have written other text, which must not be lost.
    if (input.readOnly || target.value !== kind.write(value) || text === ungrouped) return;
    const isSelected = target.selectionEnd! - target.selectionStart! === text.length;
    target.value = ungrouped;
    show(ungrouped);
    if (isSelected) target.select();
  }

  return {
    steppers: wantsSteppers && hasScripts && !input.readOnly ? steppers : undefined,
    inputProps: {
      role: "spinbutton",
      inputMode: fitsNumberPad ? numberPad : undefined,
      spellCheck: false,
      required,
      "aria-valuenow": number,
      "aria-valuetext": text || undefined,
      "aria-valuemin": announcedLimit(range.min),
      "aria-valuemax": announcedLimit(range.max),
      ...input,
      ref: inputRef,
      name,
      disabled,
      value: text,
      onChange: (event) => type(event.target.value),
      onFocus: after(input.onFocus, ungroup),
      onKeyDown: after(input.onKeyDown, onKeyDown),
      onBlur(event) {
        // The input keeps the focus when it is the window that lost it.
        if (!hasFocus(event.target)) show();
        after(input.onBlur, field.onBlur)(event);
      },
    },
    hiddenInputs: [
      {
        type: "hidden",
        name: localeEntryName(name),
        value: notation.declaration,
        // A disabled field posts its number in the neutral form.
        disabled: disabled && typeof value !== "string",
      },
    ],
  };
}

function numberOrNull(value: unknown): number | null {
  return typeof value === "number" ? value : null;
}
