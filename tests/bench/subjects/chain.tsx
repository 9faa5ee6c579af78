import { zodResolver } from "@hookform/resolvers/zod";
import { useFieldArray, useForm, type Control } from "react-hook-form";
import { Form } from "formstead";
import type { Workload } from "../workload";
import { chainField } from "./chain-field";

function Rows({ control, keys }: { control: Control; keys: string[] }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return fields.map(({ id }, row) => (
    <div key={id}>{keys.map((key) => chainField(control, `rows.${row}.${key}`, key))}</div>
  ));
}

export default function ChainWithUseForm({ keys, isList, box, schema, defaultValues }: Workload) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(() => {})}>
        {isList ? (
          <Rows control={form.control} keys={keys} />
        ) : (
          box(keys.map((key) => chainField(form.control, key)))
        )}
      </form>
    </Form>
  );
}
