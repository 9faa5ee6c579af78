import { Button, FormRoot, FormSubmit, TextField, useZodForm } from "formstead";
import { parseForm } from "formstead/server";
import { Form, Link, useNavigation } from "react-router";
import * as z from "zod";
import { Page } from "../components/page";
import { db } from "../lib/db.server";
import type { Route } from "./+types/notes";

const searchSchema = z.object({ q: z.string().trim().max(100).optional() });

export async function loader({ request }: Route.LoaderArgs) {
  const submission = await parseForm(new URL(request.url).searchParams, { schema: searchSchema });
  const search = submission.value ?? {};
  const contains = search.q ?? "";
  const notes = await db.note.findMany({
    where: { OR: [{ title: { contains } }, { content: { contains } }] },
    include: { images: { select: { id: true, alt: true }, orderBy: { position: "asc" } } },
    orderBy: { updatedAt: "desc" },
  });
  return { search, notes };
}

export default function Notes({ loaderData: { search, notes } }: Route.ComponentProps) {
  // `values`, not `defaultValues`, so that the box follows the Back button.
  const form = useZodForm(searchSchema, { values: search });
  const navigation = useNavigation();

  return (
    <Page title="Notes" lead="Stored in SQLite, images too.">
      <FormRoot
        form={form}
        method="get"
        pending={navigation.state !== "idle"}
        className="flex flex-wrap items-end gap-2"
        asChild
      >
        <Form role="search">
          <TextField
            control={form.control}
            name="q"
            type="search"
            label="Find a note"
            className="grow"
          />
          <FormSubmit variant="outline">Search</FormSubmit>
          <Button asChild>
            <Link to="/notes/new">New note</Link>
          </Button>
        </Form>
      </FormRoot>
      {notes.length === 0 && <p className="text-muted-foreground">No note matches.</p>}
      <div className="grid gap-4 wrap-anywhere">
        {notes.map(({ id, title, content, images }) => (
          <article key={id} className="grid gap-2 rounded-lg border border-border p-4">
            <div className="flex items-center justify-between gap-4">
              <h2 className="font-medium">{title}</h2>
              <Button asChild variant="outline" size="sm">
                <Link to={`/notes/${id}`} aria-label={`Edit ${title}`}>
                  Edit
                </Link>
              </Button>
            </div>
            <p className="text-sm whitespace-pre-line text-muted-foreground">{content}</p>
            <div className="flex flex-wrap gap-2 empty:hidden">
              {images.map(({ id, alt }) => (
                <img
                  key={id}
                  src={`/images/${id}`}
                  alt={alt}
                  className="size-20 rounded-md object-cover"
                />
              ))}
            </div>
          </article>
        ))}
      </div>
    </Page>
  );
}
