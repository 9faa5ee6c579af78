import { zodResolver } from "@hookform/resolvers/zod";
import { createContext, useContext, useId, type ComponentProps, type ReactNode } from "react";
import { get, useFieldArray, useForm, type UseFormReturn } from "react-hook-form";
import { countRender, type Workload } from "../workload";
import { flatMarkup, listMarkup } from "./markup";

// The least that a field of five parts can cost on React Hook Form: `register`, and components that
// write the chain's attributes and do nothing else. They have no effects, state or subscriptions.

const Field = createContext<{ error?: string; state?: object }>({});
const Id = createContext("");

function Item({ children }: { children: ReactNode }) {
  const { state } = useContext(Field);
  return (
    <Id value={useId()}>
      <div data-slot="form-item" className="item" {...state}>
        {children}
      </div>
    </Id>
  );
}

function Label({ children }: { children: ReactNode }) {
  const { error, state } = useContext(Field);
  const id = useContext(Id);
  return (
    <label
      data-slot="form-label"
      data-error={!!error}
      className="label"
      id={`${id}-label`}
      htmlFor={id}
      {...state}
    >
      {children}
    </label>
  );
}

function Control(props: ComponentProps<"input">) {
  const { error, state } = useContext(Field);
  const id = useContext(Id);
  return (
    <input
      data-slot="form-control"
      id={id}
      required
      minLength={1}
      aria-invalid={!!error}
      aria-describedby={error ? `${id}-hint ${id}-error` : `${id}-hint`}
      {...state}
      {...props}
    />
  );
}

function Hint() {
  const { state } = useContext(Field);
  return (
    <p data-slot="form-description" className="hint" id={`${useContext(Id)}-hint`} {...state}>
      A hint
    </p>
  );
}

function Message() {
  const { error, state } = useContext(Field);
  const id = useContext(Id);
  return (
    <p
      data-slot="form-message"
      className="message"
      id={error && `${id}-error`}
      aria-live={error ? "off" : "polite"}
      {...state}
    >
      {error}
    </p>
  );
}

function field({ register, formState }: UseFormReturn, name: string, key = name) {
  countRender();
  const error: string | undefined = get(formState.errors, name)?.message;
  return (
    <Field key={key} value={{ error, state: error ? { "data-invalid": "" } : undefined }}>
      <Item>
        <Label>{key}</Label>
        <Control {...register(name)} />
        <Hint />
        <Message />
      </Item>
    </Field>
  );
}

function Rows({ form, keys }: { form: UseFormReturn; keys: string[] }) {
  const { fields } = useFieldArray({ control: form.control, name: "rows" });
  return listMarkup(
    fields.map(({ id }, row) => (
      <div key={id}>{keys.map((key) => field(form, `rows.${row}.${key}`, key))}</div>
    )),
  );
}

export default function InertParts({ keys, shape, schema, defaultValues }: Workload) {
  const form = useForm({ resolver: zodResolver(schema), defaultValues }) as UseFormReturn;
  return (
    <form noValidate onSubmit={form.handleSubmit(() => {})}>
      {shape === "rows" ? (
        <Rows form={form} keys={keys} />
      ) : (
        flatMarkup(
          shape,
          keys.map((key) => field(form, key)),
        )
      )}
    </form>
  );
}
