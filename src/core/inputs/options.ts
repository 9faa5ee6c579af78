import type { ReactNode } from "react";
import { toPosted } from "../../schema/values";

/** What an option may stand for. It keeps its type in the form's values. */
export type OptionValue = string | number | bigint | boolean;

/** One choice of a field. */
export interface FieldOption<Label = ReactNode> {
  /** What the field holds when this is chosen. */
  value: OptionValue;
  /** What the person reads. */
  label: Label;
  /** Shows the option, but does not let it be chosen or unchosen. */
  disabled?: boolean;
}

/** A value as it is posted. The state may hold either form, so options are compared as this. */
export function optionText(value: unknown): string {
  return `${toPosted(value) ?? ""}`;
}

/** The value of the option that is posted as `text`, else the text itself. */
export function optionValue(options: readonly { value: OptionValue }[], text: string): OptionValue {
  return chosenOption(options, text)?.value ?? text;
}

/** `value` with the type of its option, if it is text that stands for one. */
export function withOptionType(
  options: readonly { value: OptionValue }[],
  value: unknown,
): unknown {
  return typeof value === "string" ? optionValue(options, value) : value;
}

/** The option that `value` stands for. */
export function chosenOption<Option extends { value: OptionValue }>(
  options: readonly Option[],
  value: unknown,
): Option | undefined {
  const text = optionText(value);
  return options.find((option) => optionText(option.value) === text);
}
