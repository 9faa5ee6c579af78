"use client";

import { FileField, FormHiddenInput, TextField, type ExistingFile, type ZodForm } from "formstead";
import type { ReactElement } from "react";
import { useWatch } from "react-hook-form";
import type { noteSchema } from "./schema";

export interface StoredImage extends Omit<ExistingFile, "onRemove"> {
  /** The `id` of its row in the note's `images`. */
  id: string;
}

interface ImageFieldsProps {
  control: ZodForm<typeof noteSchema>["control"];
  name: `images.${number}`;
  storedImages: readonly StoredImage[];
}

/** One image of a note. A stored one shows until a file is chosen in its place. */
export function ImageFields({ control, name, storedImages }: ImageFieldsProps): ReactElement {
  const [id, file] = useWatch({ control, name: [`${name}.id`, `${name}.file`] });

  return (
    <>
      <FormHiddenInput control={control} name={`${name}.id`} />
      <FileField
        control={control}
        name={`${name}.file`}
        label="File"
        existing={file ? [] : storedImages.filter((image) => image.id === id)}
        placeholder={id || file ? "Replace this image" : "Choose or drop an image"}
      />
      <TextField
        control={control}
        name={`${name}.alt`}
        label="Description"
        description="For people who cannot see the image."
        autoComplete="off"
      />
    </>
  );
}
