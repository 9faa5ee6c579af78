"use client";

import { cva } from "class-variance-authority";
import {
  DateField,
  FormError,
  FormRoot,
  FormSubmit,
  FormWhen,
  NumberField,
  SelectField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { useWatch } from "react-hook-form";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { filterSchema } from "./schema";
import { columnsOf, columnsOfType, tables, TIME_ZONE, type ColumnType } from "./tables";

const holds = (type: ColumnType) => (column: string) => columnsOfType(type).includes(column);
const pairStyles = cva("grid items-start gap-x-4 gap-y-6 @md:grid-cols-2");

export type FilterFormProps = BlockProps<typeof filterSchema>;

/**
 * A filter on one column, sent by GET. To restore it from the URL, give it the `lastResult` of
 * `readFilter` on a server, or of `useUrlFilter` in the browser.
 */
export function FilterForm({
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: FilterFormProps): ReactElement {
  const form = useZodForm(filterSchema, {
    defaultValues: { table: tables[0]?.value, ...defaultValues },
    lastResult,
    timeZone: TIME_ZONE,
  });
  const { control } = form;
  const table = useWatch({ control, name: "table" });

  return (
    <BlockCard title="Filter" description="Show only the rows that match." className={className}>
      <FormRoot form={form} onSubmit={onSubmit} action={action} method="get" role="search">
        <FormError />
        <div className={pairStyles()}>
          <SelectField
            control={control}
            name="table"
            label="Table"
            options={tables}
            clearable={false}
            onChange={() => form.setValue("column", "")}
          />
          <SelectField control={control} name="column" label="Column" options={columnsOf(table)} />
        </div>
        <FormWhen control={control} name="column" is={holds("text")}>
          <TextField
            control={control}
            name="contains"
            label="Contains"
            type="search"
            autoComplete="off"
          />
        </FormWhen>
        <FormWhen control={control} name="column" is={holds("number")}>
          <div className={pairStyles()}>
            <NumberField control={control} name="min" label="Minimum" />
            <NumberField control={control} name="max" label="Maximum" />
          </div>
        </FormWhen>
        <FormWhen control={control} name="column" is={holds("time")}>
          <div className={pairStyles()}>
            <DateField
              control={control}
              name="from"
              label={`Earliest (${TIME_ZONE})`}
              type="datetime-local"
            />
            <DateField
              control={control}
              name="to"
              label={`Latest (${TIME_ZONE})`}
              type="datetime-local"
            />
          </div>
        </FormWhen>
        {children}
        <FormSubmit pendingLabel="Applying…" className="@md:justify-self-end">
          Apply filter
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
