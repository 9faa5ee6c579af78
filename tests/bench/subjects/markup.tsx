import type { ComponentProps } from "react";
import { countRender } from "../workload";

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
    <div>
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
