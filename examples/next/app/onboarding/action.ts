"use server";

import { parseForm, type SubmissionResult } from "formstead/server";
import { redirect } from "next/navigation";
import { onboardingSchema } from "./schema";

// Stands in for a database, until the server stops.
const workspaces = new Set(["taken"]);

export async function onboard(_last: SubmissionResult | null, formData: FormData) {
  const submission = await parseForm(formData, { schema: onboardingSchema });
  if (submission.status !== "success") return submission.reply();

  const workspace = submission.value.workspace.toLowerCase();
  if (workspaces.has(workspace)) {
    return submission.reply({ fieldErrors: { workspace: ["Another workspace has this name"] } });
  }
  workspaces.add(workspace);
  redirect("/welcome");
}
