import type { Decorator } from "@storybook/react-vite";
import { FormRoot, FormSubmit, useZodForm } from "formstead";
import { useEffect, useState, type ElementType, type ReactElement, type ReactNode } from "react";
import { z, type ZodType } from "zod";
import { StateGrid } from "../state-grid";

function OneFieldForm({ schema, children }: { schema: ZodType; children: ReactNode }) {
  const form = useZodForm(schema);
  const [saved, setSaved] = useState("");
  return (
    <FormRoot
      form={form}
      onSubmit={(values) => setSaved(JSON.stringify(values))}
      className="max-w-sm"
    >
      {children}
      <FormSubmit className="justify-self-start">Save</FormSubmit>
      <code className="text-sm text-muted-foreground">{saved}</code>
    </FormRoot>
  );
}

/** Puts a story in a form with these fields, and prints what Save gives. */
export function inForm(shape: Record<string, ZodType>): Decorator {
  const schema = z.object(shape);
  return function InForm(Story) {
    return (
      <OneFieldForm schema={schema}>
        <Story />
      </OneFieldForm>
    );
  };
}

interface FieldStatesProps {
  field: ElementType;
  /** The props of every state. */
  args: object;
  schema: ZodType;
  /** The value of the filled states. */
  value: unknown;
  error: string;
}

const STATES = {
  empty: { label: "Empty" },
  filled: { label: "Filled" },
  invalid: { label: "Invalid" },
  disabled: { label: "Disabled", disabled: true },
  readOnly: { label: "Read-only", readOnly: true },
};

/** One field in each of its states, side by side. */
export function FieldStates({ field: Field, args, ...props }: FieldStatesProps): ReactElement {
  const { value, error } = props;
  const [schema] = useState(() =>
    z.object(Object.fromEntries(Object.keys(STATES).map((name) => [name, props.schema]))),
  );
  const form = useZodForm(schema, {
    defaultValues: { filled: value, disabled: value, readOnly: value } as object,
  });
  const { setError } = form;
  useEffect(() => setError("invalid", { message: error }), [setError, error]);

  return (
    <FormRoot form={form} onSubmit={() => {}}>
      <StateGrid>
        {Object.entries(STATES).map(([name, state]) => (
          <Field key={name} {...args} {...state} name={name} />
        ))}
      </StateGrid>
    </FormRoot>
  );
}
