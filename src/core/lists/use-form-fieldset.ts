"use client";

import {
  useContext,
  useImperativeHandle,
  useRef,
  type ComponentProps,
  type ReactNode,
} from "react";
import type { FieldValues } from "react-hook-form";
import type { ControlOf } from "../fields/control-of";
import type { FieldNameOf } from "../fields/field-name";
import { useOmitted } from "../fields/use-omitted";
import { RootContext } from "../fields/root-context";
import { useFieldMarker, useFieldPlan } from "../form/field-hooks";
import { useEngine } from "../form/use-engine";
import { useGroup } from "./use-group";

export interface FormFieldsetProps<Values extends FieldValues = FieldValues> extends Omit<
  ComponentProps<"fieldset">,
  "name"
> {
  /** The form's `control`, which types `name`. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** The path of the object whose error it shows. Without one it only groups its fields. */
  name?: NoInfer<FieldNameOf<Values, object>>;
  /** The legend. */
  label: ReactNode;
  /** A hint, read out with the group. */
  description?: ReactNode;
}

export interface FormFieldsetState {
  /** In a hidden branch, draw only the children. They then draw nothing themselves. */
  isHidden: boolean;
  /** Your props and the wiring, for the `<fieldset>`. */
  fieldsetProps: ComponentProps<"fieldset">;
  legendProps: ComponentProps<"legend">;
  /** Words to add to the legend, such as "(optional)", where FormRoot asks for them. */
  marker?: string;
  /** Missing if there is no description. */
  descriptionProps?: ComponentProps<"p">;
  /** For the group's own error. The element stays mounted while it is empty. */
  messageProps: ComponentProps<"p">;
}

/** FormFieldset's behaviour, for markup of your own. */
export function useFormFieldset<Values extends FieldValues>({
  control,
  name,
  label,
  description,
  ref,
  ...props
}: FormFieldsetProps<Values>): FormFieldsetState {
  const engine = useEngine("FormFieldset", control);
  const isHidden = !!useContext(RootContext).isHidden;
  const box = useRef<HTMLFieldSetElement>(null);
  const { id, messageId, messageProps } = useGroup(engine, isHidden ? undefined : name, box);
  const field = { name: name ?? "", control };
  const isList = useFieldPlan(field)?.kind === "array";
  const marker = useFieldMarker(field);
  useOmitted(engine, isHidden ? name : undefined);
  useImperativeHandle(ref, () => box.current!);

  const descriptionId = description ? `${id}-description` : undefined;
  const state = messageId && { "data-invalid": "" };
  const fieldsetProps = {
    "data-slot": "form-fieldset",
    id,
    // A screen reader reads a group's error when the group itself takes focus.
    tabIndex: messageId ? -1 : undefined,
    ...state,
    ...props,
    ref: box,
    "aria-describedby":
      [props["aria-describedby"], descriptionId, messageId].filter(Boolean).join(" ") || undefined,
  };
  const legendProps = { "data-slot": "form-legend", id: props.id && id, ...state, children: label };
  const descriptionProps = {
    "data-slot": "form-group-description",
    id: descriptionId,
    children: description,
  };
  return {
    isHidden,
    fieldsetProps,
    legendProps,
    marker: isList ? marker : undefined,
    descriptionProps: description ? descriptionProps : undefined,
    messageProps,
  };
}
