import { revalidateLogic, useForm } from "@tanstack/react-form";
import type { Workload } from "../workload";
import { markup } from "./markup";

export default function TanStack({ keys, isList, box, schema, defaultValues }: Workload) {
  const form = useForm({
    defaultValues: defaultValues as Record<string, unknown>,
    validationLogic: revalidateLogic(),
    validators: { onDynamic: schema },
  });
  const field = (name: string) => (
    <form.Field key={name} name={name}>
      {({ state, handleChange, handleBlur }) =>
        markup({
          id: name,
          label: name,
          error: state.meta.errors[0]?.message,
          input: {
            name,
            value: state.value as string,
            onChange: (event) => handleChange(event.target.value),
            onBlur: handleBlur,
          },
        })
      }
    </form.Field>
  );
  return (
    <form onSubmit={(event) => (event.preventDefault(), void form.handleSubmit())}>
      {isList ? (
        <form.Field name="rows" mode="array">
          {({ state }) =>
            (state.value as []).map((_, row) => (
              <div key={row}>{keys.map((key) => field(`rows[${row}].${key}`))}</div>
            ))
          }
        </form.Field>
      ) : (
        box(keys.map(field))
      )}
    </form>
  );
}
