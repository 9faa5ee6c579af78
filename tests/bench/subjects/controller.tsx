import { zodResolver } from "@hookform/resolvers/zod";
import { Controller, useFieldArray, useForm, type Control } from "react-hook-form";
import type { Workload } from "../workload";
import { flatMarkup, listMarkup, markup } from "./markup";

const field = (control: Control, name: string, key = name) => (
  <Controller
    key={key}
    control={control}
    name={name}
    render={({ field, fieldState }) =>
      markup({ id: name, label: key, error: fieldState.error?.message, input: field })
    }
  />
);

function Rows({ control, keys }: { control: Control; keys: string[] }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return listMarkup(
    fields.map(({ id }, row) => (
      <div key={id}>{keys.map((key) => field(control, `rows.${row}.${key}`, key))}</div>
    )),
  );
}

export default function BareControllers({ keys, shape, schema, defaultValues }: Workload) {
  const { control, handleSubmit } = useForm({ resolver: zodResolver(schema), defaultValues });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      {shape === "rows" ? (
        <Rows control={control} keys={keys} />
      ) : (
        flatMarkup(
          shape,
          keys.map((key) => field(control, key)),
        )
      )}
    </form>
  );
}
