import type { ChangeEventHandler, ComponentProps, ReactNode } from "react";
import type { ElementProps, NativeProps } from "./field-props";
import { joinIds } from "./handlers";
import { optionText, type FieldOption } from "./options";

/** One box or radio button of a group. */
export interface ChoiceOption extends FieldOption {
  /** A hint beneath the option's label. */
  description?: ReactNode;
}

/** What checkbox and radio groups both take. Other props go to the `<fieldset>`. */
export interface ChoiceGroupProps extends ElementProps<"fieldset", "onChange"> {
  /** The choices, in order. */
  options: readonly ChoiceOption[];
  /** Keeps the choice as it is. It can still take focus, and is still posted. */
  readOnly?: boolean;
  /** Gets the change event of the option that was pressed. */
  onChange?: ChangeEventHandler<HTMLInputElement>;
}

/** An option, ready to draw. */
export interface BoundChoice {
  label: ReactNode;
  description?: ReactNode;
  /** The id to draw the description with. */
  descriptionId?: string;
  /** For its checkbox or radio button. `value` is unique, so it can be the key. */
  inputProps: Omit<NativeProps<"input">, "type" | "value"> & { value: string };
}

/** What `bind` gives for a checkbox or radio group. */
export interface BoundChoices {
  /** For the `<fieldset>`. */
  groupProps: ComponentProps<"fieldset">;
  choices: BoundChoice[];
  /** Render these before the choices. */
  hiddenInputs: ReactNode;
}

/** Gives an option its posted text and its description. `id` is unique to the option. */
export function toChoice(
  option: ChoiceOption,
  id: string,
  inputProps: Omit<BoundChoice["inputProps"], "value">,
): BoundChoice {
  const descriptionId = option.description ? id : undefined;
  return {
    label: option.label,
    description: option.description,
    descriptionId,
    inputProps: {
      ...inputProps,
      value: optionText(option.value),
      disabled: inputProps.disabled || option.disabled,
      "aria-describedby": joinIds(descriptionId, inputProps["aria-describedby"]),
    },
  };
}
