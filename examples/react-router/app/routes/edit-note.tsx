import { parseForm } from "formstead/server";
import { data, redirect } from "react-router";
import { Page } from "../components/page";
import { Prisma } from "../generated/prisma/client";
import { db } from "../lib/db.server";
import { keepForm } from "../lib/keep-form";
import { NoteEditor } from "../notes/editor";
import { updateNote } from "../notes/save.server";
import { noteSchema } from "../notes/schema";
import type { Route } from "./+types/edit-note";

export async function loader({ params }: Route.LoaderArgs) {
  const note = await db.note.findUnique({
    where: { id: params.id },
    select: {
      title: true,
      content: true,
      images: { select: { id: true, alt: true }, orderBy: { position: "asc" } },
    },
  });
  if (!note) throw data(null, { status: 404 });
  return note;
}

export async function action({ request, params }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema: noteSchema });
  if (submission.status !== "success") return submission.reply();

  try {
    await updateNote(params.id, submission.value);
  } catch (error) {
    const isGone = error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2025";
    if (!isGone) throw error;
    return submission.reply({
      formErrors: ["One of these images was deleted while you were editing. Remove it, then save."],
    });
  }
  return redirect("/");
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

export default function EditNote({ params, loaderData, actionData }: Route.ComponentProps) {
  return (
    <Page title="Edit note" lead="A note and its images are saved together, or not at all.">
      <NoteEditor key={params.id} defaultValues={loaderData} lastResult={actionData} />
    </Page>
  );
}
