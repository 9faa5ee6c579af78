"use client";

import {
  CheckboxField,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  FormWhen,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { AddressFields } from "./address-fields";
import { checkoutSchema } from "./schema";

export type CheckoutFormProps = BlockProps<typeof checkoutSchema>;

/** The step before payment: where an order goes, and a billing address only if that differs. */
export function CheckoutForm({
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: CheckoutFormProps): ReactElement {
  const form = useZodForm(checkoutSchema, {
    defaultValues: { billingIsShipping: true, ...defaultValues },
    lastResult,
  });
  const { control } = form;

  return (
    <BlockCard
      title="Checkout"
      description="Tell us where to send your order. You pay on the next step."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <TextField
          control={control}
          name="email"
          label="Email"
          description="For your receipt and news of the delivery."
          type="email"
          autoComplete="email"
        />
        <AddressFields control={control} name="shipping" label="Shipping address" />
        <CheckboxField
          control={control}
          name="billingIsShipping"
          label="Use this address for billing"
        />
        <FormWhen control={control} name="billingIsShipping" is={false}>
          <AddressFields control={control} name="billing" label="Billing address" />
        </FormWhen>
        {children}
        <FormSubmit pendingLabel="Saving…" className="@md:justify-self-end">
          Continue to payment
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
