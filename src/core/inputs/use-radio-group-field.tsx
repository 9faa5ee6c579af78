"use client";

import type { FieldValues } from "react-hook-form";
import { useFieldConstraints, useFieldPlan, useHasNativeConstraints } from "../form/index";
import { toChoice, type BoundChoices, type ChoiceGroupProps } from "./choices";
import {
  splitFieldProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
} from "./field-props";
import { after } from "./handlers";
import { chosenOption, optionText, withOptionType, type OptionValue } from "./options";
import { useGroupOfInputs } from "./use-group-of-inputs";
import { TypedValue } from "./without-schema";
import { hiddenEntries, useIsLocked } from "./without-scripts";

export interface RadioGroupFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, OptionValue>, ChoiceGroupProps {
  /** Makes the browser ask for a choice until scripts load. By default, as the schema has it. */
  required?: boolean;
  /** Called with the option's value when the person chooses one. */
  onValueChange?(value: OptionValue): void;
}

/** The behaviour of `RadioGroupField`. */
export function useRadioGroupField<Values extends FieldValues>(
  props: RadioGroupFieldProps<Values>,
): FieldHook<BoundChoices> {
  const { rest, ...parts } = splitFieldProps(props);
  const { options, readOnly, required, onChange, onValueChange, ...fieldset } = rest;
  const { fieldProps, controlProps } = parts;
  const plan = useFieldPlan(fieldProps);
  const isLocked = useIsLocked(readOnly);
  const constraints = useFieldConstraints(fieldProps);
  const isGuarded = useHasNativeConstraints();
  const isRequired = required ?? (isGuarded && constraints.required);
  // No choice posts nothing, which such a schema would not read as a blank.
  const postsBlank = plan && (plan.kind === "boolean" || plan.nullable || plan.emptyText);
  const { id, frameProps, bindGroup } = useGroupOfInputs(parts, {
    role: "radiogroup",
    "aria-required": isRequired || undefined,
    "aria-readonly": readOnly || undefined,
    ...fieldset,
    disabled: isLocked,
  });

  function bind(state: FieldRenderState): BoundChoices {
    const { field } = state;
    const { groupProps, describedBy } = bindGroup(state);
    const text = optionText(field.value);
    const chosen = chosenOption(options, field.value);
    const isUnposted = isLocked || (chosen ? chosen.disabled : text || postsBlank);
    const typed = withOptionType(options, field.value);

    function choose(value: OptionValue): void {
      if (readOnly) return;
      field.onChange(value);
      onValueChange?.(value);
    }

    return {
      groupProps,
      choices: options.map((option, index) =>
        toChoice(option, `${id}-${index}`, {
          name: field.name,
          checked: option === chosen,
          // A value that has no option is an answer too.
          required: isRequired && (!text || !!chosen),
          readOnly,
          disabled: field.disabled,
          "aria-describedby": describedBy,
          onChange: after(onChange, () => choose(option.value)),
        }),
      ),
      hiddenInputs: (
        <>
          {isUnposted ? hiddenEntries(field, [text]) : null}
          <TypedValue control={fieldProps.control} field={field} value={typed} />
        </>
      ),
    };
  }

  return { fieldProps, frameProps, controlProps, bind };
}
