"use client";

import type { FieldValues } from "react-hook-form";
import { mayBeBlank } from "../../schema/plan";
import { itemsOf } from "../../schema/values";
import { rowsEntryName } from "../../wire/names";
import { useFieldPlan, useSchemaSettings } from "../form/index";
import { toChoice, type BoundChoices, type ChoiceGroupProps } from "./choices";
import {
  splitFieldProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
} from "./field-props";
import { after } from "./handlers";
import {
  chosenOption,
  optionText,
  withOptionType,
  type FieldOption,
  type OptionValue,
} from "./options";
import { useGroupOfInputs } from "./use-group-of-inputs";
import { TypedValue } from "./without-schema";
import { hiddenEntries, useIsLocked } from "./without-scripts";

export interface CheckboxGroupFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, readonly OptionValue[]>, ChoiceGroupProps {
  /** Called with the ticked values when the person changes one. */
  onValueChange?(values: OptionValue[]): void;
}

const NONE: OptionValue[] = [];

/** Whether no box can change this value: its option is missing or disabled. */
function isFixed(options: readonly FieldOption[], value: unknown): boolean {
  const option = chosenOption(options, value);
  return !option || !!option.disabled;
}

/** The list with one option turned over. As in a post: what no box can change, then the boxes. */
function toggled(
  options: readonly FieldOption[],
  held: OptionValue[],
  pressed: FieldOption,
): OptionValue[] {
  const ticked = new Set(held.map(optionText));
  const willBeTicked = (option: FieldOption): boolean =>
    !option.disabled && ticked.has(optionText(option.value)) !== (option === pressed);
  return [
    ...held.filter((value) => isFixed(options, value)),
    ...options.filter(willBeTicked).map(({ value }) => value),
  ];
}

/** The behaviour of `CheckboxGroupField`. */
export function useCheckboxGroupField<Values extends FieldValues>(
  props: CheckboxGroupFieldProps<Values>,
): FieldHook<BoundChoices> {
  const { rest, ...parts } = splitFieldProps(props);
  const { options, readOnly, onChange, onValueChange, ...fieldset } = rest;
  const { fieldProps } = parts;
  const hasSchema = !!useSchemaSettings(fieldProps.control);
  const plan = useFieldPlan(fieldProps);
  const isLocked = useIsLocked(readOnly);
  const { id, frameProps, bindGroup } = useGroupOfInputs(parts, {
    ...fieldset,
    disabled: isLocked,
  });

  function bind(state: FieldRenderState): BoundChoices {
    const { field, fieldState } = state;
    const { groupProps, describedBy } = bindGroup(state);
    const held = itemsOf(field.value) ?? NONE;
    const typed = held.map((value) => withOptionType(options, value) as OptionValue);
    const lacksType = typed.some((value, index) => !Object.is(value, held[index]));
    const texts = held.map(optionText);

    function press(option: FieldOption): void {
      if (readOnly) return;
      const values = toggled(options, typed, option);
      field.onChange(values);
      onValueChange?.(values);
    }

    return {
      groupProps,
      choices: options.map((option, index) =>
        toChoice(option, `${id}-${index}`, {
          name: field.name,
          checked: texts.includes(optionText(option.value)),
          readOnly,
          disabled: field.disabled,
          "aria-invalid": fieldState.invalid,
          "aria-describedby": describedBy,
          onChange: after(onChange, () => press(option)),
        }),
      ),
      hiddenInputs: (
        <>
          {/* Tells an emptied list from one that was not posted. */}
          {(!plan || mayBeBlank(plan)) && (
            <input type="hidden" name={rowsEntryName(field.name)} value={0} />
          )}
          {hiddenEntries(field, isLocked ? texts : texts.filter((text) => isFixed(options, text)))}
          {lacksType && <TypedValue control={fieldProps.control} field={field} value={typed} />}
        </>
      ),
    };
  }

  return {
    fieldProps: hasSchema ? fieldProps : { defaultValue: NONE, ...fieldProps },
    frameProps,
    controlProps: parts.controlProps,
    bind,
  };
}
