import { createElement, type ComponentType, type ReactNode } from "react";
import { z } from "zod";

/** `fields` text fields, flat or as a list of rows of five. All are required and start blank. */
export interface Size {
  fields: number;
  isList?: boolean;
  /** Puts the fields in one div, which spares Chromium an index of the form for each of them. */
  isBoxed?: boolean;
}

export const COLUMNS = ["c0", "c1", "c2", "c3", "c4"];
export const MESSAGE = "Enter something";

export function createWorkload({ fields, isList, isBoxed }: Size) {
  const keys = isList ? COLUMNS : Array.from({ length: fields }, (_, index) => `f${index}`);
  const group = z.object(
    Object.fromEntries(keys.map((key) => [key, z.string(MESSAGE).min(1, MESSAGE)])),
  );
  const blank = () => Object.fromEntries(keys.map((key) => [key, ""]));
  return {
    keys,
    isList,
    box: (children: ReactNode) => (isBoxed ? createElement("div", null, children) : children),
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
