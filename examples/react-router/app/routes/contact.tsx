import {
  CheckboxField,
  FormErrorSummary,
  FormHoneypot,
  FormRoot,
  FormSubmit,
  SelectField,
  TextareaField,
  TextField,
  useFormPhase,
  useZodForm,
} from "formstead";
import { parseForm } from "formstead/server";
import { useFetcher } from "react-router";
import * as z from "zod";
import { Page } from "../components/page";
import { keepForm } from "../lib/keep-form";
import type { Route } from "./+types/contact";

const schema = z.object({
  email: z.string().trim().min(1, "Enter your email address").check(z.email()),
  topic: z.enum(["question", "problem", "idea"], "Choose a topic"),
  message: z.string().trim().min(1, "Write a message").max(1000),
  wantsReply: z.boolean(),
});

const topics = [
  { value: "question", label: "A question" },
  { value: "problem", label: "A problem" },
  { value: "idea", label: "An idea" },
];

export async function action({ request }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema, honeypot: true });
  if (submission.status !== "success") return submission.reply();

  // Your app would send an email here.
  console.log("Message:", JSON.stringify(submission.value));
  return submission.reply({ reset: true });
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

export default function Contact({ actionData }: Route.ComponentProps) {
  const fetcher = useFetcher<typeof clientAction>();
  // Without scripts a fetcher's form is a plain one, and the reply is the page's action data.
  const form = useZodForm(schema, { lastResult: fetcher.data ?? actionData });

  return (
    <Page title="Contact" lead="Messages are printed in the server’s log.">
      <FormRoot form={form} pending={fetcher.state !== "idle"} asChild>
        <fetcher.Form>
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
        </fetcher.Form>
      </FormRoot>
    </Page>
  );
}

/** Stays in the page while empty, so that screen readers hear it fill. */
function Thanks() {
  const { succeeded } = useFormPhase();
  return (
    <p
      role="status"
      className="rounded-md bg-emerald-50 px-4 py-3 text-sm text-emerald-900 empty:sr-only"
    >
      {succeeded && "Thank you. We have your message."}
    </p>
  );
}
