"use client";

import {
  useContext,
  useImperativeHandle,
  useRef,
  type ReactElement,
  type ReactNode,
  type Ref,
} from "react";
import type { FieldValues } from "react-hook-form";
import type { FieldNameOf } from "../../core/fields/field-name";
import { RootContext } from "../../core/form/root-context";
import type { FormStore } from "../../core/form/store";
import type { ControlOf } from "../../core/fields/control-of";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useStore } from "../../core/form/use-store";
import { HiddenField } from "../../core/form/zod-field";
import { FormFieldArrayRow } from "./form-field-array-row";
import { GroupBox, type GroupProps } from "./group-box";
import { FormFieldArrayAdd } from "./list-buttons";
import { ListContext } from "../../core/lists/list-context";
import type { ListHandle, ListRow, NewRow } from "../../core/lists/types";
import { DefaultButton, ListStatus } from "../../core/lists/unseen-parts";
import { useAfterEdit } from "../../core/lists/use-after-edit";
import { useList } from "../../core/lists/use-list";

type ListName<Values> = FieldNameOf<Values, readonly unknown[] | ReadonlySet<unknown>> & string;

export interface FormFieldArrayProps<
  Values extends FieldValues = FieldValues,
  Name extends string = string,
> extends GroupProps {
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
  /** Draws all the rows and buttons, in place of `children` and the usual layout. */
  render?: (list: ListHandle<Name, NewRow<Values, Name>>) => ReactNode;
}

/** A list of objects or of plain values, with buttons that also work without scripts. */
export function FormFieldArray<Values extends FieldValues, Name extends ListName<Values>>(
  props: FormFieldArrayProps<Values, Name>,
): ReactElement {
  const store = useStore("FormFieldArray");
  if (useContext(RootContext).isHidden) return <HiddenField store={store} name={props.name} />;
  return <List {...(props as unknown as FormFieldArrayProps)} store={store} />;
}

function List({ store, ...props }: FormFieldArrayProps & { store: FormStore }): ReactElement {
  "use no memo";
  const { control, rowLabel, newRow, min, max, disabled, ...own } = props;
  const { movable, defaultIntent, listRef, children, render, ...fieldset } = own;
  const list = useList(store, props);
  const box = useRef<HTMLFieldSetElement>(null);
  const isNested = !!useContext(ListContext);
  const { handle } = list;
  useImperativeHandle(listRef, () => handle);
  useAfterEdit(list, box);

  return (
    <GroupBox
      data-slot="form-field-array"
      {...fieldset}
      store={store}
      box={box}
      plan={useFieldPlan(store, props.name)}
    >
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
    </GroupBox>
  );
}
