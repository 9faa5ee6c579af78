import {
  Button,
  FileField,
  FormErrorSummary,
  FormFieldArray,
  FormHiddenInput,
  FormRoot,
  FormSubmit,
  TextareaField,
  TextField,
  useZodForm,
  type UseZodFormOptions,
} from "formstead";
import { useWatch } from "react-hook-form";
import { Form, Link, useNavigation } from "react-router";
import { LeaveGuard } from "../components/leave-guard";
import { noteSchema } from "./schema";

type Props = Pick<UseZodFormOptions<typeof noteSchema>, "defaultValues" | "lastResult">;

export function NoteEditor({ defaultValues, lastResult }: Props) {
  const form = useZodForm(noteSchema, { defaultValues, lastResult });
  const navigation = useNavigation();

  return (
    <FormRoot form={form} pending={navigation.state !== "idle"} asChild>
      <Form>
        <FormErrorSummary />
        <LeaveGuard />
        <TextField control={form.control} name="title" label="Title" />
        <TextareaField control={form.control} name="content" label="Content" />
        <FormFieldArray
          control={form.control}
          name="images"
          label="Images"
          description="Up to five, of 3 MB each."
          rowLabel="Image"
        >
          {(row) => (
            <>
              <FormHiddenInput control={form.control} name={`${row.name}.id`} />
              <StoredImage idName={`${row.name}.id`} />
              <FileField control={form.control} name={`${row.name}.file`} label="File" />
              <TextField
                control={form.control}
                name={`${row.name}.alt`}
                label="Alt text"
                description="What it shows, for people who cannot see it."
              />
            </>
          )}
        </FormFieldArray>
        <noscript className="text-sm text-muted-foreground">
          Choose the files last. A browser forgets them each time this page reloads.
        </noscript>
        <div className="flex gap-2">
          <FormSubmit>Save note</FormSubmit>
          <Button asChild variant="ghost">
            <Link to="/">Cancel</Link>
          </Button>
        </div>
      </Form>
    </FormRoot>
  );
}

function StoredImage({ idName }: { idName: string }) {
  const id = useWatch({ name: idName });
  if (!id) return null;
  return (
    <img
      src={`/images/${encodeURIComponent(id)}`}
      alt="As last saved"
      className="size-20 rounded-md object-cover"
    />
  );
}
