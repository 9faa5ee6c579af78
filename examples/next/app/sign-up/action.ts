"use server";

import { parseForm, type SubmissionResult } from "formstead/server";
import { redirect } from "next/navigation";
import { signUpSchema } from "./schema";

// Stands in for a database, until the server stops. The React Router example has a real one.
const registered = new Set(["taken@example.com"]);

export async function signUp(_last: SubmissionResult | null, formData: FormData) {
  const submission = await parseForm(formData, { schema: signUpSchema });
  if (submission.status !== "success") return submission.reply();

  const { email } = submission.value;
  if (registered.has(email)) {
    return submission.reply({ fieldErrors: { email: ["This address is already registered"] } });
  }
  registered.add(email);
  redirect("/welcome");
}
