"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { Switch } from "../controls/switch";
import { ToggleField, type ToggleFieldProps } from "./toggle-field";

export type SwitchFieldProps<Values extends FieldValues = FieldValues> = ToggleFieldProps<Values>;

/** A setting that is on or off, with its label beside it. */
export function SwitchField<Values extends FieldValues>(
  props: SwitchFieldProps<Values>,
): ReactElement {
  return <ToggleField<Values> {...props} toggle={Switch} part="SwitchField" />;
}
