import { useState } from "react";
import * as z from "zod";
import { FormErrorSummary, FormRoot, FormSubmit, TextField, useZodForm } from "formstead";
import type { PageProps } from "./page";

export const schema = z.object({
  street: z.string("Required"),
  postCode: z.string("Required"),
});

/**
 * The fields are in closed `details`, in a hidden `tab` that the app opens, in one that stays
 * `shut`, or `unmounted`. A variant that ends in "+summary" has a summary.
 */
export function Page({ action, variant = "", lastResult }: PageProps) {
  const [place, summary] = variant.split("+");
  const form = useZodForm(schema, { lastResult });
  const [isOpen, setOpen] = useState(false);
  const fields = (
    <>
      <TextField control={form.control} name="street" label="Street" />
      <TextField control={form.control} name="postCode" label="Post code" />
    </>
  );
  return (
    <FormRoot
      form={form}
      action={action}
      constraints={false}
      {...(place === "tab" && { onReveal: () => setOpen(true) })}
    >
      {summary && <FormErrorSummary />}
      {place === "details" && (
        <details>
          <summary>More</summary>
          <details>
            <summary>Address</summary>
            {fields}
          </details>
        </details>
      )}
      {(place === "tab" || place === "shut") && <div hidden={!isOpen}>{fields}</div>}
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
