import type { ComponentType } from "react";
import * as z from "zod";

/**
 * `flat` has its fields in one div, and `rows` in a list of rows of five. `unwrapped` has them
 * straight in the form, where Chromium's own cost of appending swamps that of any library.
 */
export const SHAPES = ["flat", "rows", "unwrapped"] as const;
export type Shape = (typeof SHAPES)[number];

/** A form of text fields, all of which are required and start blank. */
export interface Case {
  shape: Shape;
  fields: number;
}

export const COLUMNS = ["c0", "c1", "c2", "c3", "c4"];
export const MESSAGE = "Enter something";

export function createWorkload({ shape, fields }: Case) {
  const isList = shape === "rows";
  const keys = isList ? COLUMNS : Array.from({ length: fields }, (_, index) => `f${index}`);
  const group = z.object(
    Object.fromEntries(keys.map((key) => [key, z.string(MESSAGE).min(1, MESSAGE)])),
  );
  const blank = () => Object.fromEntries(keys.map((key) => [key, ""]));
  return {
    keys,
    shape,
    schema: (isList ? z.object({ rows: z.array(group) }) : group) as z.ZodObject,
    defaultValues: (isList
      ? { rows: Array.from({ length: fields / COLUMNS.length }, blank) }
      : blank()) as Record<string, never>,
  };
}

export type Workload = ReturnType<typeof createWorkload>;

/** A form that validates on submit and then on each change, with label, input, hint and message. */
export type Subject = ComponentType<Workload>;

export const renders = { count: 0 };

/** Each subject calls this wherever it draws a field. */
export function countRender(): void {
  renders.count++;
}
