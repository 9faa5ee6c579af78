import { FormFieldArray, FormRoot, useZodForm } from "formstead";
import type { Workload } from "../workload";
import { chainField } from "./chain-field";
import { flatMarkup } from "./markup";

export default function Formstead({ keys, shape, schema, defaultValues }: Workload) {
  const form = useZodForm(schema, { defaultValues });
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      {shape === "rows" ? (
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
        flatMarkup(
          shape,
          keys.map((key) => chainField(form.control, key)),
        )
      )}
    </FormRoot>
  );
}
