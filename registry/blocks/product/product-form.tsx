"use client";

import {
  FormErrorSummary,
  FormFieldArray,
  FormRoot,
  FormSubmit,
  NumberField,
  RadioGroupField,
  TagsField,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { CURRENCY, productSchema, type Product } from "./schema";

const statuses: { value: Product["status"]; label: string; description: string }[] = [
  { value: "draft", label: "Draft", description: "Only your team can see it." },
  { value: "active", label: "Active", description: "On sale in your shop." },
  { value: "archived", label: "Archived", description: "Off sale, but kept for past orders." },
];

export type ProductFormProps = BlockProps<typeof productSchema>;

/** A product for a shop: its price, tags and status, and a list of variants with unique SKUs. */
export function ProductForm({
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: ProductFormProps): ReactElement {
  const form = useZodForm(productSchema, {
    defaultValues: { variants: [{}], ...defaultValues },
    lastResult,
  });
  const { control } = form;

  return (
    <BlockCard
      title="Product"
      description="What you sell, what it costs and how many you have."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <div className="grid items-start gap-x-4 gap-y-6 @md:grid-cols-[2fr_1fr]">
          <TextField control={control} name="name" label="Product name" autoComplete="off" />
          <NumberField
            control={control}
            name="price"
            label={`Price in ${CURRENCY}`}
            formatOptions={{ style: "currency", currency: CURRENCY }}
            step={1}
          />
        </div>
        <TextareaField
          control={control}
          name="description"
          label="Description (optional)"
          showCount
        />
        <TagsField
          control={control}
          name="tags"
          label="Tags (optional)"
          description="Separate them with commas."
        />
        <RadioGroupField control={control} name="status" label="Status" options={statuses} />
        <FormFieldArray
          control={control}
          name="variants"
          label="Variants"
          description="One for each size or colour, with its own stock code (SKU)."
          rowLabel="Variant"
        >
          {({ name }) => (
            <div className="grid items-start gap-4 @md:grid-cols-[3fr_3fr_2fr]">
              <TextField control={control} name={`${name}.name`} label="Name" autoComplete="off" />
              <TextField
                control={control}
                name={`${name}.sku`}
                label="SKU"
                autoComplete="off"
                autoCapitalize="characters"
                spellCheck={false}
              />
              <NumberField control={control} name={`${name}.stock`} label="In stock" />
            </div>
          )}
        </FormFieldArray>
        {children}
        <FormSubmit pendingLabel="Saving…" successLabel="Saved" className="@md:justify-self-end">
          Save product
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
