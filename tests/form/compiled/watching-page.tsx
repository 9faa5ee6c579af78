import { useEffect } from "react";
import { useFormContext } from "react-hook-form";
import * as z from "zod";
import { FormRoot, FormSubmit, TextField, useZodForm } from "formstead";

// An app's component, which the `compiled` project puts through React Compiler.

const schema = z.object({ name: z.string(), pet: z.string() });
const record = { name: "Ada", pet: "cat" };

function SubmitCount() {
  return <output aria-label="submits">{useFormContext().formState.submitCount}</output>;
}

export function WatchingPage() {
  const form = useZodForm(schema);
  const { watch } = form;
  useEffect(() => form.reset(record), [form]);
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      <TextField control={form.control} name="name" label="name" />
      <input aria-label="pet" {...form.register("pet")} />
      <output aria-label="by name">{form.watch("name")}</output>
      <output aria-label="destructured">{watch("pet")}</output>
      <output aria-label="all">{JSON.stringify(form.watch())}</output>
      <SubmitCount />
      <FormSubmit>Save</FormSubmit>
    </FormRoot>
  );
}
