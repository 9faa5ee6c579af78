// Checked by the compiler and never run.
import { useRef } from "react";
import { useForm } from "react-hook-form";
import { z } from "zod";
import {
  CheckboxField,
  FormFieldArray,
  FormFieldset,
  TextField,
  useZodForm,
  type ListHandle,
} from "formstead";

const schema = z.object({
  title: z.string(),
  venue: z.object({ city: z.string() }).optional(),
  guests: z.array(z.object({ name: z.string(), phones: z.array(z.string()).optional() })),
});

export function WithSchema() {
  const { control } = useZodForm(schema);
  const list = useRef<ListHandle<"guests", { name: string }>>(null);
  const untyped = useRef<ListHandle>(null);
  return (
    <>
      <FormFieldset control={control} name="venue" label="" />
      <FormFieldArray control={control} name="guests" label="" listRef={untyped} />
      {/* @ts-expect-error -- text is no group */}
      <FormFieldset control={control} name="title" label="" />
      {/* @ts-expect-error -- text is no list */}
      <FormFieldArray control={control} name="title" label="" />
      {/* @ts-expect-error -- a name is text */}
      <FormFieldArray control={control} name="guests" label="" newRow={{ name: 1 }} />
      <FormFieldArray control={control} name="guests" label="" newRow={{ name: "" }} listRef={list}>
        {(row, { insert }) => (
          <>
            <TextField control={control} name={`${row.name}.name`} label="" />
            {/* @ts-expect-error -- no such field */}
            <TextField control={control} name={`${row.name}.nome`} label="" />
            {/* @ts-expect-error -- a name is not a boolean */}
            <CheckboxField control={control} name={`${row.name}.name`} label="" />
            {/* @ts-expect-error -- a row is an object */}
            <button onClick={() => insert(row.index, "Ada")} />
            <FormFieldArray control={control} name={`${row.name}.phones`} label="" newRow="+">
              {(phone) => <TextField control={control} name={phone.name} label={phone.label} />}
            </FormFieldArray>
          </>
        )}
      </FormFieldArray>
    </>
  );
}

export function WithoutSchema() {
  const { control } = useForm<{ tags: string[] }>();
  return (
    <FormFieldArray control={control} name="tags" label="" newRow="">
      {(row) => <TextField control={control} name={row.name} label={row.label} />}
    </FormFieldArray>
  );
}

const either = z.discriminatedUnion("big", [
  z.object({ big: z.literal(false) }),
  schema.extend({ big: z.literal(true) }),
]);

export function InOneBranch() {
  const { control } = useZodForm(either);
  return (
    <FormFieldset control={control} name="venue" label="">
      <FormFieldArray control={control} name="guests" label="" newRow={{ name: "" }}>
        {(row) => <TextField control={control} name={`${row.name}.name`} label="" />}
      </FormFieldArray>
    </FormFieldset>
  );
}
