import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  TextField,
  useZodForm,
  type SubmissionResult,
} from "formstead";
import * as z from "zod";

export const schema = z.object({ email: z.email() });

/** A form with no framework around it. */
export function PlainPage({ lastResult }: { lastResult?: SubmissionResult }) {
  const form = useZodForm(schema, { lastResult });
  return (
    <FormRoot form={form} action="/subscribe">
      <FormErrorSummary />
      <input type="hidden" name="csrf" value="a-token" />
      <TextField control={form.control} name="email" type="email" label="Email" />
      <FormSubmit intent="weekly">Subscribe</FormSubmit>
    </FormRoot>
  );
}
