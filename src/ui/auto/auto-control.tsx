"use client";

import type { ComponentType, ReactNode } from "react";
import type { AutoComponent, AutoControlKind, AutoFieldNode, AutoFieldProps } from "formstead/core";
import { CheckboxField } from "../fields/checkbox-field";
import { CheckboxGroupField } from "../fields/checkbox-group-field";
import { ComboboxField } from "../fields/combobox-field";
import { DateField } from "../fields/date-field";
import { FileField } from "../fields/file-field";
import { NumberField } from "../fields/number-field";
import { PasswordField } from "../fields/password-field";
import { SelectField } from "../fields/select-field";
import { TextField } from "../fields/text-field";
import { TextareaField } from "../fields/textarea-field";

const READY_MADE: Record<AutoControlKind, AutoComponent> = {
  text: TextField,
  textarea: TextareaField,
  password: PasswordField,
  number: NumberField,
  date: DateField,
  boolean: CheckboxField,
  file: FileField,
  select: SelectField,
  multiselect: CheckboxGroupField,
  combobox: ComboboxField,
};

const CHOICES: unknown[] = ["select", "multiselect", "combobox"];

/** The fields pass what they do not know on to their element, so each gets only what is its own. */
function propsFor(Field: unknown, node: AutoFieldNode): object {
  const { control, options, override } = node;
  const { loadOptions } = override;
  return {
    ...(!override.component && control?.props),
    ...(CHOICES.includes(control?.kind) && { options }),
    ...(loadOptions && { loadOptions }),
    // An empty list would leave nothing to choose without scripts. With none, the value is typed.
    ...(loadOptions && Field === ComboboxField && { options: override.options }),
    ...(Field === SelectField && { options, clearable: node.isClearable }),
    ...(Field === NumberField && control?.isUngrouped && { formatOptions: { useGrouping: false } }),
  };
}

/** One field, drawn by the app's override or component, else by the ready-made one. */
export function AutoControl({
  node,
  ...field
}: AutoFieldProps & { node: AutoFieldNode }): ReactNode {
  const { control, component, options, override } = node;
  if (override.render) return override.render(field, options);

  const Field = (component ?? READY_MADE[control!.kind]) as ComponentType<AutoFieldProps>;
  const props = { ...field, ...propsFor(Field, node), ...override.props };
  const isJson = node.format === "json" && (Field as unknown) === TextareaField;
  return isJson ? (
    <TextareaField className="[&_textarea]:font-mono" {...props} />
  ) : (
    <Field {...props} />
  );
}
