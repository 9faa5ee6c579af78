import { zodResolver } from "@hookform/resolvers/zod";
import { useFieldArray, useForm, type Control } from "react-hook-form";
import { Form } from "formstead";
import type { Workload } from "../workload";
import { chainField } from "./chain-field";
import { flatMarkup, listMarkup } from "./markup";

function Rows({ control, keys }: { control: Control; keys: string[] }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return listMarkup(
    fields.map(({ id }, row) => (
      <div key={id}>{keys.map((key) => chainField(control, `rows.${row}.${key}`, key))}</div>
    )),
  );
}

export default function ChainWithUseForm({ keys, shape, schema, defaultValues }: Workload) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues });
  return (
    <Form {...form}>
      <form onSubmit={form.handleSubmit(() => {})}>
        {shape === "rows" ? (
          <Rows control={form.control} keys={keys} />
        ) : (
          flatMarkup(
            shape,
            keys.map((key) => chainField(form.control, key)),
          )
        )}
      </form>
    </Form>
  );
}
