"use client";

import {
  CheckboxField,
  FormErrorSummary,
  FormHoneypot,
  FormRoot,
  FormSubmit,
  SelectField,
  TextareaField,
  TextField,
  useFormAction,
  useFormPhase,
  useZodForm,
} from "formstead";
import { sendMessage } from "./action";
import { contactSchema } from "./schema";

const topics = [
  { value: "question", label: "A question" },
  { value: "problem", label: "A problem" },
  { value: "idea", label: "An idea" },
];

export function ContactForm() {
  const [lastResult, action] = useFormAction(sendMessage);
  const form = useZodForm(contactSchema, { lastResult });

  return (
    <FormRoot form={form} action={action}>
      <FormErrorSummary />
      <TextField
        control={form.control}
        name="email"
        type="email"
        label="Email"
        autoComplete="email"
      />
      <SelectField
        control={form.control}
        name="topic"
        label="Topic"
        placeholder="Choose one"
        options={topics}
      />
      <TextareaField control={form.control} name="message" label="Message" />
      <CheckboxField control={form.control} name="wantsReply" label="I would like a reply" />
      <FormHoneypot />
      <FormSubmit>Send message</FormSubmit>
      <Thanks />
    </FormRoot>
  );
}

/** Stays in the page while empty, so that screen readers hear it fill. */
function Thanks() {
  const { succeeded } = useFormPhase();
  return (
    <p role="status" className="notice">
      {succeeded && "Thank you. We have your message."}
    </p>
  );
}
