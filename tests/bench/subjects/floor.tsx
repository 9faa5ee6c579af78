import { useState } from "react";
import { MESSAGE, type Workload } from "../workload";
import { flatMarkup, listMarkup, markup } from "./markup";

function Field({
  name,
  label,
  isSubmitted,
}: {
  name: string;
  label: string;
  isSubmitted: boolean;
}) {
  const [value, setValue] = useState("");
  return markup({
    id: name,
    label,
    error: isSubmitted && !value ? MESSAGE : undefined,
    input: { name, value, onChange: (event) => setValue(event.target.value) },
  });
}

/** One `useState` per field, and no library. */
export default function Floor({ keys, shape, defaultValues }: Workload) {
  const [isSubmitted, setIsSubmitted] = useState(false);
  const fields = (prefix: string) =>
    keys.map((key) => (
      <Field key={key} name={prefix + key} label={key} isSubmitted={isSubmitted} />
    ));
  return (
    <form onSubmit={(event) => (event.preventDefault(), setIsSubmitted(true))}>
      {shape === "rows"
        ? listMarkup(
            (defaultValues.rows as unknown as []).map((_, row) => (
              <div key={row}>{fields(`rows.${row}.`)}</div>
            )),
          )
        : flatMarkup(shape, fields(""))}
    </form>
  );
}
