"use client";

import type { ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { useAutoOutline, type AutoLayout, type ControlOf, type FieldNameOf } from "formstead/core";
import { AutoMemberParts, AutoPart } from "./auto-part";

export interface AutoFieldsProps<
  Values extends FieldValues = FieldValues,
> extends AutoLayout<Values> {
  /** The form's `control`, which types the names. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** Draws only this field, group or list. The other props still take whole names. */
  name?: NoInfer<FieldNameOf<Values, unknown>>;
  /** The intent that Enter posts before scripts run. Give that of the form's first submit button. */
  defaultIntent?: string;
}

/** The fields of the surrounding form's schema: AutoForm, for a `FormRoot` of your own. */
export function AutoFields<Values extends FieldValues>(
  props: AutoFieldsProps<Values>,
): ReactElement {
  const { name = "", defaultIntent, ...layout } = props as unknown as AutoFieldsProps;
  const node = useAutoOutline(layout, name);
  const isWholeForm = !name && node.type === "group";
  return isWholeForm ? (
    <AutoMemberParts members={node.members} name="" defaultIntent={defaultIntent} />
  ) : (
    <AutoPart node={node} name={name} defaultIntent={defaultIntent} />
  );
}
