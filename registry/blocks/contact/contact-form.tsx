"use client";

import { cva } from "class-variance-authority";
import {
  FormErrorSummary,
  FormHoneypot,
  FormRoot,
  FormSubmit,
  SelectField,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { contactSchema, type Contact } from "./schema";
import { UntilSent } from "./until-sent";

const messageStyles = cva("min-h-32");

const topics: { value: Contact["topic"]; label: string }[] = [
  { value: "question", label: "A question" },
  { value: "problem", label: "Something is not working" },
  { value: "billing", label: "Billing" },
  { value: "other", label: "Something else" },
];

export type ContactFormProps = BlockProps<typeof contactSchema>;

/** A message to your team, with a hidden field that only robots fill in. */
export function ContactForm({
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: ContactFormProps): ReactElement {
  const form = useZodForm(contactSchema, { defaultValues, lastResult });
  const { control } = form;

  function restart(): void {
    const { name, email, topic, message } = defaultValues ?? {};
    form.reset({
      name: name ?? "",
      email: email ?? "",
      topic: topic ?? undefined,
      message: message ?? "",
    });
    // Once the fields are shown again.
    requestAnimationFrame(() => form.setFocus("name"));
  }

  return (
    <BlockCard
      title="Contact us"
      description="Tell us what you need, and we will reply by email."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <UntilSent onRestart={restart}>
          <FormErrorSummary headingLevel={3} />
          <div className="grid items-start gap-x-4 gap-y-6 @md:grid-cols-2">
            <TextField control={control} name="name" label="Name" autoComplete="name" />
            <TextField
              control={control}
              name="email"
              label="Email"
              type="email"
              autoComplete="email"
            />
          </div>
          <SelectField control={control} name="topic" label="Topic" options={topics} />
          <TextareaField
            control={control}
            name="message"
            label="Message"
            showCount
            controlClassName={messageStyles()}
          />
          <FormHoneypot />
          {children}
          <FormSubmit pendingLabel="Sending…" className="@md:justify-self-end">
            Send message
          </FormSubmit>
        </UntilSent>
      </FormRoot>
    </BlockCard>
  );
}
