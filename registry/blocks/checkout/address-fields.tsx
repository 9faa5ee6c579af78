"use client";

import { FormFieldset, SelectField, TextField, type ZodForm } from "formstead";
import type { ReactElement } from "react";
import { countries } from "./countries";
import type { checkoutSchema } from "./schema";

const countryOptions = countries.map(({ code, name }) => ({ value: code, label: name }));

interface AddressFieldsProps {
  control: ZodForm<typeof checkoutSchema>["control"];
  /** Also the word by which browsers tell the two addresses apart when they fill them in. */
  name: "shipping" | "billing";
  label: string;
}

export function AddressFields({ control, name, label }: AddressFieldsProps): ReactElement {
  return (
    <FormFieldset control={control} name={name} label={label}>
      <div className="grid items-start gap-4 @md:grid-cols-2">
        <TextField
          control={control}
          name={`${name}.name`}
          label="Full name"
          autoComplete={`${name} name`}
        />
        <SelectField
          control={control}
          name={`${name}.country`}
          label="Country"
          options={countryOptions}
          autoComplete={`${name} country`}
        />
      </div>
      <TextField
        control={control}
        name={`${name}.line1`}
        label="Street address"
        autoComplete={`${name} address-line1`}
      />
      <TextField
        control={control}
        name={`${name}.line2`}
        label="Apartment or floor (optional)"
        autoComplete={`${name} address-line2`}
      />
      <div className="grid items-start gap-4 @md:grid-cols-3">
        <TextField
          control={control}
          name={`${name}.city`}
          label="Town or city"
          autoComplete={`${name} address-level2`}
        />
        <TextField
          control={control}
          name={`${name}.region`}
          label="State or region"
          autoComplete={`${name} address-level1`}
        />
        <TextField
          control={control}
          name={`${name}.postalCode`}
          label="Postal code"
          autoComplete={`${name} postal-code`}
          autoCapitalize="characters"
          spellCheck={false}
        />
      </div>
    </FormFieldset>
  );
}
