"use client";

import { useContext, useRef, type ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import type { FieldNameOf } from "../field-name";
import { RootContext } from "../root-context";
import type { ControlOf } from "../types";
import { useStore } from "../use-store";
import { HiddenField } from "../zod-field";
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
