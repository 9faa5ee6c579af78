"use server";

import { parseForm, type SubmissionResult } from "formstead/server";
import { contactSchema } from "./schema";

export async function sendMessage(_last: SubmissionResult | null, formData: FormData) {
  const submission = await parseForm(formData, { schema: contactSchema, honeypot: true });
  if (submission.status !== "success") return submission.reply();

  // Your app would send an email here.
  console.log("Message:", JSON.stringify(submission.value));
  return submission.reply({ reset: true });
}
