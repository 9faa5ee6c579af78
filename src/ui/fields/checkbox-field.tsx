"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Checkbox } from "../controls/checkbox";
import { ToggleField, type ToggleFieldProps } from "./toggle-field";

export type CheckboxFieldProps<Values extends FieldValues = FieldValues> = ToggleFieldProps<Values>;

/** A box to tick, with its label beside it. */
export function CheckboxField<Values extends FieldValues>(
  props: CheckboxFieldProps<Values>,
): ReactElement {
  return <ToggleField<Values> {...props} toggle={Checkbox} part="CheckboxField" />;
}
