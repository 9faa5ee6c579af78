import { FormProvider, getFormProps, getInputProps, useField, useForm } from "@conform-to/react";
import { parseWithZod } from "@conform-to/zod/v4";
import type { Workload } from "../workload";
import { markup } from "./markup";

// A component with `useField` for each field is how Conform's docs narrow renders.
function Field({ name }: { name: string }) {
  const [meta] = useField<string>(name);
  const { key: _, ...input } = getInputProps(meta, { type: "text", ariaAttributes: false });
  return markup({ id: meta.id, label: name, error: meta.errors?.[0], input });
}

function Rows({ keys }: { keys: string[] }) {
  const [meta] = useField<Record<string, string>[]>("rows");
  return meta.getFieldList().map((row) => (
    <div key={row.key}>
      {keys.map((key) => (
        <Field key={key} name={`${row.name}.${key}`} />
      ))}
    </div>
  ));
}

export default function Conform({ keys, isList, box, schema, defaultValues }: Workload) {
  const [form] = useForm({
    defaultValue: defaultValues,
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    shouldValidate: "onSubmit",
    shouldRevalidate: "onInput",
  });
  return (
    <FormProvider context={form.context}>
      <form {...getFormProps(form, { ariaAttributes: false })}>
        {isList ? <Rows keys={keys} /> : box(keys.map((key) => <Field key={key} name={key} />))}
      </form>
    </FormProvider>
  );
}
