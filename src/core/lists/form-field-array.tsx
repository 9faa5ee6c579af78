"use client";

import {
  useContext,
  useImperativeHandle,
  useRef,
  type ComponentType,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { FieldValues } from "react-hook-form";
import type { ControlOf } from "../fields/control-of";
import type { FieldNameOf } from "../fields/field-name";
import { RootContext } from "../fields/root-context";
import { OmittedField } from "../form/field-hooks";
import { useEngine } from "../form/use-engine";
import { DefaultButton } from "../submit/default-button";
import { FormFieldArrayRow } from "./form-field-array-row";
import { FormFieldset } from "./form-fieldset";
import { FormFieldArrayAdd } from "./list-buttons";
import { ListContext } from "./list-context";
import { ListStatus } from "./list-status";
import type { ListHandle, ListRow, NewRow } from "./types";
import { useAfterEdit } from "./use-after-edit";
import type { FormFieldsetProps } from "./use-form-fieldset";
import { useList } from "./use-list";

/** The names of the lists in a form. */
export type ListName<Values> = FieldNameOf<Values, readonly unknown[] | ReadonlySet<unknown>> &
  string;

export interface FormFieldArrayProps<
  Values extends FieldValues = FieldValues,
  Name extends string = string,
> extends Omit<FormFieldsetProps, "control" | "name" | "children"> {
  /** The form's `control`, which types the names. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** The path of the list. */
  name: Name;
  /** What one row is called, such as "Guest". It titles the rows and names the buttons. */
  rowLabel?: string;
  /** What a new row holds. The schema fills in the rest; a form without one must give all of it. */
  newRow?: NoInfer<NewRow<Values, Name>>;
  /** The fewest rows that an edit may leave. @default the schema's */
  min?: number;
  /** The most rows that an edit may make. @default the schema's */
  max?: number;
  /** Whether the rows have buttons that move them. @default true */
  movable?: boolean;
  /** Stops rows from being added, removed and moved. Their fields have their own `disabled`. */
  disabled?: boolean;
  /** The intent that Enter posts before scripts run. Give that of the form's first submit button. */
  defaultIntent?: string;
  /** Gets the list's rows and edits, for code outside it. */
  listRef?: Ref<NoInfer<ListHandle<string, NewRow<Values, Name>>>>;
  /** Draws the fields of one row. */
  children?: (row: ListRow<Name>, list: ListHandle<Name, NewRow<Values, Name>>) => ReactNode;
  /** Draws the box around the list, in place of a bare FormFieldset. */
  fieldset?: ComponentType<FormFieldsetProps>;
  /** Draws all the rows and buttons, in place of `children` and the usual layout. */
  render?: (list: ListHandle<Name, NewRow<Values, Name>>) => ReactNode;
}

/** A list of objects or of plain values, with buttons that also work without scripts. */
export function FormFieldArray<Values extends FieldValues, Name extends ListName<Values>>(
  props: FormFieldArrayProps<Values, Name>,
): ReactElement {
  const isHidden = useContext(RootContext).isHidden;
  if (isHidden) return <OmittedField name={props.name} control={props.control} />;
  return <List {...(props as unknown as FormFieldArrayProps)} />;
}

function List({
  rowLabel,
  newRow,
  min,
  max,
  disabled,
  movable,
  defaultIntent,
  listRef,
  fieldset: Fieldset = FormFieldset,
  render,
  children,
  ref,
  ...props
}: FormFieldArrayProps): ReactElement {
  "use no memo";
  const { name, label, control } = props;
  const engine = useEngine("FormFieldArray", control);
  const list = useList(engine, { name, label, rowLabel, newRow, min, max, disabled });
  const box = useRef<HTMLFieldSetElement>(null);
  const isNested = !!useContext(ListContext);
  const { handle } = list;
  useImperativeHandle(ref, () => box.current!);
  useImperativeHandle(listRef, () => handle);
  useAfterEdit(list, box);

  return (
    <Fieldset data-slot="form-field-array" {...props} ref={box}>
      {!list.hasScripts && !isNested && <DefaultButton intent={defaultIntent} />}
      <ListContext value={list}>
        {render?.(handle)}
        {!render &&
          handle.rows.map((row) => (
            <FormFieldArrayRow key={row.key} row={row} movable={movable}>
              {children?.(row, handle)}
            </FormFieldArrayRow>
          ))}
        {!render && <FormFieldArrayAdd />}
      </ListContext>
      <ListStatus list={list} />
    </Fieldset>
  );
}
