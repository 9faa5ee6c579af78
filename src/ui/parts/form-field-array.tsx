"use client";

import {
  FormFieldArray as UnstyledFormFieldArray,
  type FormFieldArrayProps as UnstyledProps,
  type FormLayout,
  type ListName,
  type ListRow,
} from "formstead/core";
import type { ComponentType, ReactElement } from "react";
import type { FieldValues } from "react-hook-form";
import { FormFieldArrayRow } from "./form-field-array-row";
import { FormFieldset } from "./form-fieldset";
import { FormFieldArrayAdd } from "./list-buttons";

export interface FormFieldArrayProps<
  Values extends FieldValues = FieldValues,
  Name extends string = string,
>
  extends UnstyledProps<Values, Name>, FormLayout {
  /** Pass `FormFieldArrayHandle` to let rows be dragged. */
  dragHandle?: ComponentType<{ row: ListRow }>;
}

/** A list of objects or of plain values, with buttons that also work without scripts. */
export function FormFieldArray<Values extends FieldValues, Name extends ListName<Values>>({
  movable,
  dragHandle,
  children,
  render,
  ...props
}: FormFieldArrayProps<Values, Name>): ReactElement {
  const drawRows: typeof render = (list) => (
    <>
      {list.rows.map((row) => (
        <FormFieldArrayRow key={row.key} row={row} movable={movable} dragHandle={dragHandle}>
          {children?.(row, list)}
        </FormFieldArrayRow>
      ))}
      <FormFieldArrayAdd />
    </>
  );
  return (
    <UnstyledFormFieldArray<Values, Name>
      fieldset={FormFieldset}
      {...props}
      render={render ?? drawRows}
    />
  );
}
