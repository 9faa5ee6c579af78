import { zodResolver } from "@hookform/resolvers/zod";
import { useActionState } from "react";
import { useForm, useWatch } from "react-hook-form";
import * as z from "zod";
import {
  Form,
  FormField,
  FormHiddenInput,
  FormRoot,
  FormWhen,
  Input,
  useFormAction,
  useZodForm,
  type SubmissionResult,
} from "formstead";
import { parseForm } from "formstead/server";

const schema = z.object({
  name: z.string(),
  length: z.string().transform((text) => text.length),
  rows: z.array(z.object({ day: z.date() })),
});
const is = <Type,>(value: Type) => value;

export function Chain() {
  const form = useForm({ resolver: zodResolver(schema) });
  return (
    <Form {...form}>
      <FormField control={form.control} name="name" render={({ field }) => <Input {...field} />} />
      <FormField
        control={form.control}
        name="rows.0.day"
        render={({ field }) => <>{is<Date>(field.value).getTime()}</>}
      />
      {/* @ts-expect-error no such field */}
      <FormField control={form.control} name="nmae" render={() => <i />} />
    </Form>
  );
}

async function serve(_: SubmissionResult | null, data: FormData) {
  return (await parseForm(data, { schema })).reply();
}

export function Schema() {
  const [lastResult, action] = useActionState(serve, null);
  useZodForm(schema, { lastResult: useFormAction(serve)[0] });
  const form = useZodForm(schema, { lastResult, defaultValues: { name: null, rows: [{}] } });
  // @ts-expect-error defaults are of the input's type
  useZodForm(schema, { defaultValues: { length: 1 } });
  is<string>(useWatch({ control: form.control, name: "length" }));
  form.handleSubmit((values) => is<number>(values.length));
  return (
    <>
      <FormRoot form={form} action={action} onSubmit={(values) => is<number>(values.length)}>
        <FormField
          control={form.control}
          name="length"
          render={({ field }) => <>{is<string>(field.value)}</>}
        />
        {/* @ts-expect-error no such field */}
        <FormHiddenInput control={form.control} name="id" />
      </FormRoot>
      <FormRoot form={form} onSubmit={async () => ({ fieldErrors: { "rows.0.day": ["No"] } })} />
      {/* @ts-expect-error a submit gets the output */}
      <FormRoot form={form} onSubmit={(values) => is<string>(values.length)} />
    </>
  );
}

const union = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("person"), age: z.number() }),
  z.object({ kind: z.literal("company"), vat: z.string() }),
]);

export function Union() {
  const form = useZodForm(union, { defaultValues: { kind: "company" } });
  return (
    <FormRoot form={form} onSubmit={(buyer) => buyer.kind === "company" && is<string>(buyer.vat)}>
      <FormWhen control={form.control} name="kind" is="company">
        <FormField control={form.control} name="vat" render={({ field }) => <Input {...field} />} />
      </FormWhen>
      <FormWhen control={form.control} name="age" is={(age) => age > 17} />
      {/* @ts-expect-error no such branch */}
      <FormWhen control={form.control} name="kind" is="charity" />
    </FormRoot>
  );
}
