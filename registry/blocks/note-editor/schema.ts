import { whenValid } from "formstead/server";
import * as z from "zod";

export const MAX_IMAGES = 5;
export const MAX_IMAGE_MB = 3;

/** A stored image has an `id`, a new one has a `file`, and one that is being replaced has both. */
const imageSchema = z
  .object({
    id: z.string().optional(),
    file: z
      .file()
      .mime(["image/png", "image/jpeg", "image/webp"], "Choose a PNG, JPEG or WebP image")
      .min(1, "That file is empty. Choose another")
      .max(MAX_IMAGE_MB * 1_000_000, `Choose an image of at most ${MAX_IMAGE_MB} MB`)
      .optional(),
    alt: z
      .string()
      .trim()
      .min(1, "Describe the image")
      .max(200, "Describe the image in at most 200 characters"),
  })
  .refine(({ id, file }) => id || file, {
    path: ["file"],
    error: "Choose an image, or remove this one from the list",
    when: whenValid("id", "file"),
  });

export const noteSchema = z.object({
  title: z
    .string()
    .trim()
    .min(1, "Enter a title")
    .max(100, "Use at most 100 characters for the title"),
  content: z.string("Write your note").max(10_000, "Shorten your note to 10,000 characters"),
  images: z.array(imageSchema).max(MAX_IMAGES, `Keep to ${MAX_IMAGES} images`),
});

export type Note = z.output<typeof noteSchema>;
