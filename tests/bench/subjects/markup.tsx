import type { ComponentProps, ReactNode } from "react";
import { countRender, type Shape } from "../workload";

interface Field {
  id: string;
  label: string;
  error: string | undefined;
  input: ComponentProps<"input">;
}

/** What the peers draw: the same elements and links as the chain, by hand and in no component. */
export function markup({ id, label, error, input }: Field) {
  countRender();
  return (
    <div key={id}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        aria-invalid={!!error}
        aria-describedby={error ? `${id}-hint ${id}-error` : `${id}-hint`}
        {...input}
      />
      <p id={`${id}-hint`}>A hint</p>
      <p id={`${id}-error`} aria-live="polite">
        {error}
      </p>
    </div>
  );
}

export function flatMarkup(shape: Shape, fields: ReactNode) {
  return shape === "unwrapped" ? <>{fields}</> : <div>{fields}</div>;
}

/** The elements that `FormFieldArray` draws around its rows. */
export function listMarkup(rows: ReactNode[]) {
  return (
    <fieldset>
      <legend>Rows</legend>
      <p aria-live="polite" />
      {rows}
      <input type="hidden" value={rows.length} />
      <span aria-live="polite" />
    </fieldset>
  );
}
