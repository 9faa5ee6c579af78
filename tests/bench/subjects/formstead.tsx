import { useFieldArray, type Control } from "react-hook-form";
import { FormRoot, useZodForm } from "formstead";
import type { Workload } from "../workload";
import { chainField } from "./chain-field";

function Rows({ control, keys }: { control: Control; keys: string[] }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return fields.map(({ id }, row) => (
    <div key={id}>{keys.map((key) => chainField(control, `rows.${row}.${key}`, key))}</div>
  ));
}

export default function Formstead({ keys, isList, schema, defaultValues }: Workload) {
  const form = useZodForm(schema, { defaultValues });
  return (
    <FormRoot form={form} onSubmit={() => {}}>
      {isList ? (
        <Rows control={form.control} keys={keys} />
      ) : (
        keys.map((key) => chainField(form.control, key))
      )}
    </FormRoot>
  );
}
