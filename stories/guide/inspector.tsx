import { useFormPhase, type FormPhase } from "formstead";
import type { ReactElement } from "react";
import { useFormState, useWatch } from "react-hook-form";
import { print } from "../support/show";
import { Section } from "./page";

const PHASES: Record<keyof FormPhase, string> = {
  pristine: "Nothing changed or visited",
  touched: "A field has been left",
  dirty: "Differs from what is saved",
  valid: "The schema accepts it",
  invalid: "The schema refuses it",
  submitting: "On its way",
  failed: "Refused, until the next edit",
  succeeded: "Saved, until the next edit",
};

/** The state of the surrounding form and of each field, as it changes. */
export function Inspector(): ReactElement {
  const phase = useFormPhase();
  const { errors, dirtyFields, touchedFields, submitCount } = useFormState();
  const values = useWatch();

  return (
    <div className="grid min-w-0 gap-8">
      <Section title="The form">
        <ul className="grid gap-2 sm:grid-cols-2">
          {(Object.keys(PHASES) as (keyof FormPhase)[]).map((name) => (
            <li
              key={name}
              aria-label={name}
              aria-current={phase[name]}
              className="grid rounded-md border border-border px-3 py-2 text-xs text-muted-foreground aria-[current=true]:border-primary aria-[current=true]:bg-primary aria-[current=true]:text-primary-foreground"
            >
              <code className="text-sm font-semibold">{name}</code>
              {PHASES[name]}
            </li>
          ))}
        </ul>
      </Section>
      <Section title="Its fields">
        <table className="w-full table-fixed text-sm [&_td]:py-2 [&_td]:pe-3 [&_td]:align-top [&_th]:py-2 [&_th]:text-start [&_th]:align-top [&_th]:font-medium">
          <caption className="caption-bottom pt-2 text-start text-muted-foreground">
            Submits so far: {submitCount}
          </caption>
          <thead className="text-muted-foreground">
            <tr>
              <th className="w-16">Field</th>
              <th>Value</th>
              <th className="w-20">Touched</th>
              <th className="w-14">Dirty</th>
              <th>Error</th>
            </tr>
          </thead>
          <tbody>
            {Object.entries(values).map(([name, value]) => (
              <tr key={name} className="border-y border-border">
                <th scope="row">{name}</th>
                <td className="font-mono text-xs leading-5 wrap-anywhere">{print(value)}</td>
                <td>{touchedFields[name] ? "Yes" : "No"}</td>
                <td>{dirtyFields[name] ? "Yes" : "No"}</td>
                <td
                  className={errors[name] && "text-destructive"}
                >{`${errors[name]?.message ?? "None"}`}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Section>
    </div>
  );
}
