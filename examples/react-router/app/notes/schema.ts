import { whenValid } from "formstead/server";
import * as z from "zod";
import { ImageCreateSchema, NoteCreateSchema } from "../generated/forms";

// No SVG, which can hold scripts.
const picture = z
  .file()
  .mime(["image/png", "image/jpeg", "image/webp", "image/gif"], "Choose a PNG, JPEG, WebP or GIF")
  .max(3_000_000);

/** A stored image has an id, and needs a file only to be replaced. */
const image = ImageCreateSchema.pick({ alt: true })
  .extend({ id: z.string().optional(), file: picture.optional() })
  .refine(({ id, file }) => id || file, {
    path: ["file"],
    message: "Choose an image",
    when: whenValid("file"),
  });

export const noteSchema = NoteCreateSchema.extend({ images: z.array(image).max(5) });

export type Note = z.output<typeof noteSchema>;
