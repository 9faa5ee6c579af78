import { useState } from "react";
import * as z from "zod";
import { Button, FormErrorSummary, FormRoot, FormSubmit, TextField, useZodForm } from "formstead";
import type { PageProps } from "./page";

export const schema = z.object({
  name: z.string("Enter your name"),
  town: z.string("Enter your town"),
});

/** The variant "summary" has a summary, and "onTouched" validates a field as it is left. */
export function Page({ action, variant, lastResult }: PageProps) {
  const form = useZodForm(schema, {
    lastResult,
    mode: variant === "onTouched" ? variant : "onSubmit",
  });
  const [cancels, setCancels] = useState(0);
  return (
    <FormRoot form={form} action={action}>
      {variant === "summary" && <FormErrorSummary />}
      <TextField control={form.control} name="name" label="Name" />
      <TextField control={form.control} name="town" label="Town" />
      <FormSubmit>Save</FormSubmit>
      <Button type="button" onClick={() => setCancels(cancels + 1)}>
        Cancel
      </Button>
      <p>{`Cancelled: ${cancels}`}</p>
    </FormRoot>
  );
}
