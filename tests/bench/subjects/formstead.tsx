import { FormFieldArray, FormRoot, useZodForm } from "formstead";
import type { Workload } from "../workload";
import { chainField } from "./chain-field";

export default function Formstead({ keys, isList, box, schema, defaultValues }: Workload) {
  const form = useZodForm(schema, { defaultValues });
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      {isList ? (
        <FormFieldArray
          name="rows"
          label="Rows"
          render={({ rows }) =>
            rows.map((row) => (
              <div key={row.key}>
                {keys.map((key) => chainField(form.control, `${row.name}.${key}`, key))}
              </div>
            ))
          }
        />
      ) : (
        box(keys.map((key) => chainField(form.control, key)))
      )}
    </FormRoot>
  );
}
