import { zodResolver } from "@hookform/resolvers/zod";
import { Controller, useFieldArray, useForm, type Control } from "react-hook-form";
import type { Workload } from "../workload";
import { markup } from "./markup";

const field = (control: Control, name: string) => (
  <Controller
    key={name}
    control={control}
    name={name}
    render={({ field, fieldState }) =>
      markup({ id: name, label: name, error: fieldState.error?.message, input: field })
    }
  />
);

function Rows({ control, keys }: { control: Control; keys: string[] }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return fields.map(({ id }, row) => (
    <div key={id}>{keys.map((key) => field(control, `rows.${row}.${key}`))}</div>
  ));
}

export default function BareControllers({ keys, isList, box, schema, defaultValues }: Workload) {
  const { control, handleSubmit } = useForm({ resolver: zodResolver(schema), defaultValues });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      {isList ? (
        <Rows control={control} keys={keys} />
      ) : (
        box(keys.map((key) => field(control, key)))
      )}
    </form>
  );
}
