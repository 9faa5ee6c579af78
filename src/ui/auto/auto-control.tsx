"use client";

import type { ComponentType, ReactNode } from "react";
import type { AutoComponent, AutoControlKind, AutoFieldNode, AutoFieldProps } from "formstead/core";
import { CheckboxField } from "../fields/checkbox-field";
import { CheckboxGroupField } from "../fields/checkbox-group-field";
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
};

/** One field, drawn by the app's override or component, else by the ready-made one. */
export function AutoControl({
  node,
  ...field
}: AutoFieldProps & { node: AutoFieldNode }): ReactNode {
  const { control, component, options, override } = node;
  const isChoice = control?.kind === "select" || control?.kind === "multiselect";
  if (override.render) return override.render(field, options);

  const Field = (component ?? READY_MADE[control!.kind]) as ComponentType<AutoFieldProps>;
  // The fields pass what they do not know on to their element, so each gets only what is its own.
  const props = {
    ...(!override.component && control?.props),
    ...(isChoice && { options }),
    ...((Field as unknown) === SelectField && { options, clearable: node.isClearable }),
  };
  return <Field {...field} {...props} {...override.props} />;
}
