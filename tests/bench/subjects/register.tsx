import { zodResolver } from "@hookform/resolvers/zod";
import { type ReactNode } from "react";
import { get, useFieldArray, useForm, type Control, type FieldError } from "react-hook-form";
import type { Workload } from "../workload";
import { flatMarkup, listMarkup, markup } from "./markup";

function Rows({ control, draw }: { control: Control; draw: (prefix: string) => ReactNode }) {
  const { fields } = useFieldArray({ control, name: "rows" });
  return listMarkup(fields.map(({ id }, row) => <div key={id}>{draw(`rows.${row}.`)}</div>));
}

/** Uncontrolled inputs, with the errors read in the form's own component. */
export default function Registered({ keys, shape, schema, defaultValues }: Workload) {
  const { control, register, handleSubmit, formState } = useForm({
    resolver: zodResolver(schema),
    defaultValues,
  });
  const { errors } = formState;
  const fields = (prefix: string) =>
    keys.map((key) => {
      const name = prefix + key;
      const error = (get(errors, name) as FieldError | undefined)?.message;
      return markup({ id: name, label: key, error, input: register(name) });
    });
  return (
    <form onSubmit={handleSubmit(() => {})}>
      {shape === "rows" ? <Rows control={control} draw={fields} /> : flatMarkup(shape, fields(""))}
    </form>
  );
}
