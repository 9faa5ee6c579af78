"use client";

import { cva } from "class-variance-authority";
import {
  FormErrorSummary,
  FormFieldArray,
  FormRoot,
  FormSubmit,
  TextareaField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { ImageFields, type StoredImage } from "./image-fields";
import { MAX_IMAGE_MB, MAX_IMAGES, noteSchema } from "./schema";

const textStyles = cva("min-h-32");

export interface NoteEditorFormProps extends BlockProps<typeof noteSchema> {
  /** Names and previews for the images that `defaultValues` lists by `id`. */
  storedImages?: readonly StoredImage[];
}

/** A note with a list of images that can be added, replaced, reordered and removed. */
export function NoteEditorForm({
  storedImages = [],
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: NoteEditorFormProps): ReactElement {
  const form = useZodForm(noteSchema, { defaultValues, lastResult });
  const { control } = form;
  const imagesHint = (
    <>
      Up to {MAX_IMAGES} PNG, JPEG or WebP images, of at most {MAX_IMAGE_MB} MB each.
      <noscript> Choose the files last: changing the list clears them.</noscript>
    </>
  );

  return (
    <BlockCard
      title="Note"
      description="Write it down, and add pictures if they help."
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <TextField control={control} name="title" label="Title" autoComplete="off" />
        <TextareaField
          control={control}
          name="content"
          label="Text"
          controlClassName={textStyles()}
        />
        <FormFieldArray
          control={control}
          name="images"
          label="Images"
          description={imagesHint}
          rowLabel="Image"
        >
          {(row) => <ImageFields control={control} name={row.name} storedImages={storedImages} />}
        </FormFieldArray>
        {children}
        <FormSubmit pendingLabel="Saving…" successLabel="Saved" className="@md:justify-self-end">
          Save note
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
