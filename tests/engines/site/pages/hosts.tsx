import * as z from "zod";
import { FormErrorSummary, FormRoot, FormSubmit, TextField, useZodForm } from "formstead";
import type { PageProps } from "./page";

export const schema = z.object({ hosts: z.record(z.string(), z.ipv4("Enter an address")) });

export function Page({ action, lastResult }: PageProps) {
  const form = useZodForm(schema, {
    lastResult,
    defaultValues: { hosts: { "example.com": "10.0.0.1", local: "10.0.0.2" } },
  });
  return (
    <FormRoot form={form} action={action} constraints={false}>
      <FormErrorSummary />
      <TextField name="hosts[example.com]" label="Example" />
      <TextField name="hosts.local" label="Local" />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
