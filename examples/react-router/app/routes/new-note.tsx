import { parseForm } from "formstead/server";
import { redirect } from "react-router";
import { Page } from "../components/page";
import { keepForm } from "../lib/keep-form";
import { NoteEditor } from "../notes/editor";
import { createNote } from "../notes/save.server";
import { noteSchema } from "../notes/schema";
import type { Route } from "./+types/new-note";

export async function action({ request }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema: noteSchema });
  // Without scripts, this also answers the list's Add, Move and Remove buttons.
  if (submission.status !== "success") return submission.reply();

  await createNote(submission.value);
  return redirect("/");
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

export default function NewNote({ actionData }: Route.ComponentProps) {
  return (
    <Page title="New note" lead="A note and its images are saved together, or not at all.">
      <NoteEditor lastResult={actionData} />
    </Page>
  );
}
