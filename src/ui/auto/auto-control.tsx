"use client";

import type { ComponentType, ReactNode } from "react";
import { CheckboxField } from "../fields/checkbox-field";
import { CheckboxGroupField } from "../fields/checkbox-group-field";
import { DateField } from "../fields/date-field";
import { FileField } from "../fields/file-field";
import { NumberField } from "../fields/number-field";
import { PasswordField } from "../fields/password-field";
import { SelectField } from "../fields/select-field";
import { TextField } from "../fields/text-field";
import { TextareaField } from "../fields/textarea-field";
import { useStrings } from "../../core/settings/provider";
import { autoFormStrings } from "../../core/strings/auto";
import { isRequired } from "../../schema/rules";
import type { ControlKind } from "./control-kind";
import { optionsOf } from "./options";
import type { FieldNode } from "./outline-types";
import type { AutoComponent, AutoFieldProps } from "./types";

const READY_MADE: Record<ControlKind, AutoComponent> = {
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
export function AutoControl({ node, ...field }: AutoFieldProps & { node: FieldNode }): ReactNode {
  const { plan, control, component, override } = node;
  const strings = useStrings(autoFormStrings);
  const isChoice = control?.kind === "select" || control?.kind === "multiselect";
  const options = optionsOf(plan, strings, override.optionLabels);
  if (override.render) return override.render(field, options);

  const Field = (component ?? READY_MADE[control!.kind]) as ComponentType<AutoFieldProps>;
  // A blank that only brings the default back is no answer to offer.
  const clearable = !isRequired(plan) && (plan.optional || plan.nullable || plan.emptyText);
  // The fields pass what they do not know on to their element, so each gets only what is its own.
  const props = {
    ...(!override.component && control?.props),
    ...(isChoice && { options }),
    ...((Field as unknown) === SelectField && { options, clearable }),
  };
  return <Field {...field} {...props} {...override.props} />;
}
