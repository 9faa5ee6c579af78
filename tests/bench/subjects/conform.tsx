import { FormProvider, getFormProps, getInputProps, useField, useForm } from "@conform-to/react";
import { parseWithZod } from "@conform-to/zod/v4";
import type { Workload } from "../workload";
import { flatMarkup, listMarkup, markup } from "./markup";

// A component with `useField` for each field is how Conform's docs narrow renders.
function Field({ name, label }: { name: string; label: string }) {
  const [meta] = useField<string>(name);
  const { key: _, ...input } = getInputProps(meta, { type: "text", ariaAttributes: false });
  return markup({ id: meta.id, label, error: meta.errors?.[0], input });
}

function Rows({ keys }: { keys: string[] }) {
  const [meta] = useField<Record<string, string>[]>("rows");
  return listMarkup(
    meta.getFieldList().map((row) => (
      <div key={row.key}>
        {keys.map((key) => (
          <Field key={key} label={key} name={`${row.name}.${key}`} />
        ))}
      </div>
    )),
  );
}

export default function Conform({ keys, shape, schema, defaultValues }: Workload) {
  const [form] = useForm({
    defaultValue: defaultValues,
    onValidate: ({ formData }) => parseWithZod(formData, { schema }),
    shouldValidate: "onSubmit",
    shouldRevalidate: "onInput",
  });
  return (
    <FormProvider context={form.context}>
      <form {...getFormProps(form, { ariaAttributes: false })}>
        {shape === "rows" ? (
          <Rows keys={keys} />
        ) : (
          flatMarkup(
            shape,
            keys.map((key) => <Field key={key} label={key} name={key} />),
          )
        )}
      </form>
    </FormProvider>
  );
}
