import { useState } from "react";
import { MESSAGE, type Workload } from "../workload";
import { markup } from "./markup";

function Field({ name, isSubmitted }: { name: string; isSubmitted: boolean }) {
  const [value, setValue] = useState("");
  return markup({
    id: name,
    label: name,
    error: isSubmitted && !value ? MESSAGE : undefined,
    input: { name, value, onChange: (event) => setValue(event.target.value) },
  });
}

/** One `useState` per field, and no library. */
export default function Floor({ keys, isList, box, defaultValues }: Workload) {
  const [isSubmitted, setIsSubmitted] = useState(false);
  const names = isList
    ? (defaultValues.rows as unknown as []).flatMap((_, row) =>
        keys.map((key) => `rows.${row}.${key}`),
      )
    : keys;
  return (
    <form onSubmit={(event) => (event.preventDefault(), setIsSubmitted(true))}>
      {box(names.map((name) => <Field key={name} name={name} isSubmitted={isSubmitted} />))}
    </form>
  );
}
