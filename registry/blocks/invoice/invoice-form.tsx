"use client";

import {
  ComboboxField,
  DateField,
  FormErrorSummary,
  FormFieldArray,
  FormFieldArrayAdd,
  FormRoot,
  FormRow,
  FormSubmit,
  useZodForm,
  type ComboboxFieldProps,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { Total } from "./amounts";
import { LineTable } from "./line-table";
import { invoiceSchema } from "./schema";

const newLine = { quantity: 1 };

export interface InvoiceFormProps extends BlockProps<typeof invoiceSchema> {
  /** The customers to pick from: all of them, or those to offer before a search. */
  customers?: ComboboxFieldProps["options"];
  /** Finds customers as the person types. */
  searchCustomers?: ComboboxFieldProps["loadOptions"];
}

/** An invoice: a customer, a due date, and a table of lines with a total that follows them. */
export function InvoiceForm({
  customers,
  searchCustomers,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: InvoiceFormProps): ReactElement {
  const form = useZodForm(invoiceSchema, {
    defaultValues: { lines: [newLine], ...defaultValues },
    lastResult,
  });
  const { control } = form;

  return (
    <BlockCard title="Invoice" description="Who pays, for what, and by when." className={className}>
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <FormRow>
          <ComboboxField
            control={control}
            name="customerId"
            label="Customer"
            options={customers}
            loadOptions={searchCustomers}
          />
          <DateField control={control} name="dueOn" label="Due date" />
        </FormRow>
        <FormFieldArray
          control={control}
          name="lines"
          label="Lines"
          rowLabel="Line"
          newRow={newLine}
          render={({ rows }) => (
            <>
              <LineTable control={control} rows={rows} />
              <div className="flex flex-wrap items-center justify-between gap-4 border-t border-border pe-10 pt-3">
                <FormFieldArrayAdd />
                <Total control={control} />
              </div>
            </>
          )}
        />
        {children}
        <FormSubmit pendingLabel="Saving…" successLabel="Saved" className="@md:justify-self-end">
          Save invoice
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
