import { revalidateLogic, useForm } from "@tanstack/react-form";
import type { Workload } from "../workload";
import { flatMarkup, listMarkup, markup } from "./markup";

export default function TanStack({ keys, shape, schema, defaultValues }: Workload) {
  const form = useForm({
    defaultValues: defaultValues as Record<string, unknown>,
    validationLogic: revalidateLogic(),
    validators: { onDynamic: schema },
  });
  const field = (name: string, key = name) => (
    <form.Field key={key} name={name}>
      {({ state, handleChange, handleBlur }) =>
        markup({
          id: name,
          label: key,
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
      {shape === "rows" ? (
        <form.Field name="rows" mode="array">
          {({ state }) =>
            listMarkup(
              (state.value as []).map((_, row) => (
                <div key={row}>{keys.map((key) => field(`rows[${row}].${key}`, key))}</div>
              )),
            )
          }
        </form.Field>
      ) : (
        flatMarkup(
          shape,
          keys.map((key) => field(key)),
        )
      )}
    </form>
  );
}
