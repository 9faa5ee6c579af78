import { db } from "../lib/db.server";
import type { Note } from "./schema";

/** A new file is a new row, also where it replaces one, so an image's URL never shows another. */
async function sortImages(images: Note["images"]) {
  const added = [];
  const kept = [];
  for (const [position, { id, alt, file }] of images.entries()) {
    if (file) {
      const bytes = new Uint8Array(await file.arrayBuffer());
      added.push({ alt, position, contentType: file.type, bytes });
    } else if (id) kept.push({ where: { id }, data: { alt, position } });
  }
  return { added, kept };
}

// Prisma runs each of these nested writes as one transaction, so a note is never half saved.

export async function createNote({ images, ...note }: Note) {
  const { added } = await sortImages(images);
  await db.note.create({ data: { ...note, images: { create: added } } });
}

export async function updateNote(id: string, { images, ...note }: Note) {
  const { added, kept } = await sortImages(images);
  const removed = { id: { notIn: kept.map(({ where }) => where.id) } };
  await db.note.update({
    where: { id },
    // Through the note, a posted id can reach only this note's images.
    data: { ...note, images: { deleteMany: removed, update: kept, create: added } },
  });
}
