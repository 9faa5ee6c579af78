"use client";

import {
  DateField,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  FormWhen,
  NumberField,
  RadioGroupField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { CURRENCY, discountSchema, type Discount } from "./schema";

const kinds: { value: Discount["kind"]; label: string }[] = [
  { value: "percentage", label: "Percentage" },
  { value: "fixed", label: "Fixed amount" },
];

export type DiscountFormProps = BlockProps<typeof discountSchema>;

/** A discount code: a percentage of at most 100 or a fixed amount, and an end after its start. */
export function DiscountForm({
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: DiscountFormProps): ReactElement {
  const form = useZodForm(discountSchema, {
    defaultValues: { kind: "percentage", ...defaultValues },
    lastResult,
  });
  const { control } = form;

  return (
    <BlockCard
      title="Discount"
      description="A code that takes money off an order."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <TextField
          control={control}
          name="code"
          label="Discount code"
          description="Customers enter it at checkout, like SPRING-20."
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
        />
        <div className="grid items-start gap-x-4 gap-y-6 @md:grid-cols-2">
          <RadioGroupField control={control} name="kind" label="Type" options={kinds} />
          <FormWhen control={control} name="kind" is="percentage">
            <NumberField control={control} name="percentage" label="Percentage off" suffix="%" />
          </FormWhen>
          <FormWhen control={control} name="kind" is="fixed">
            <NumberField
              control={control}
              name="amount"
              label={`Amount off in ${CURRENCY}`}
              formatOptions={{ style: "currency", currency: CURRENCY }}
              step={1}
            />
          </FormWhen>
        </div>
        <div className="grid items-start gap-x-4 gap-y-6 @md:grid-cols-2">
          <DateField
            control={control}
            name="startsOn"
            label="Start date"
            description="The first day that it works."
          />
          <DateField
            control={control}
            name="endsOn"
            label="End date (optional)"
            description="The day that it stops working."
          />
        </div>
        {children}
        <FormSubmit pendingLabel="Saving…" successLabel="Saved" className="@md:justify-self-end">
          Save discount
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
