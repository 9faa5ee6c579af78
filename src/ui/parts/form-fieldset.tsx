"use client";

import { useContext, useRef, type ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import type { FieldNameOf } from "../../core/fields/field-name";
import { RootContext } from "../../core/form/root-context";
import type { ControlOf } from "../../core/fields/control-of";
import { useStore } from "../../core/form/use-store";
import { HiddenField } from "../../core/form/zod-field";
import { GroupBox, type GroupProps } from "./group-box";

export interface FormFieldsetProps<Values extends FieldValues = FieldValues> extends GroupProps {
  /** The form's `control`, which types `name`. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** The path of the object whose error it shows. Without one it only groups its fields. */
  name?: NoInfer<FieldNameOf<Values, object>>;
  children?: ReactNode;
}

/** Groups the fields of a nested object under a legend, and shows the object's own error. */
export function FormFieldset<Values extends FieldValues>({
  control,
  ...props
}: FormFieldsetProps<Values>): ReactNode {
  const store = useStore("FormFieldset");
  const box = useRef<HTMLFieldSetElement>(null);
  if (useContext(RootContext).isHidden) {
    return props.name ? <HiddenField store={store} name={props.name} /> : props.children;
  }
  return <GroupBox {...props} store={store} box={box} />;
}
