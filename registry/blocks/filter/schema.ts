import { whenValid } from "formstead/server";
import * as z from "zod";
import { columnsOf, columnsOfType, tables } from "./tables";

const textCondition = z
  .object({
    column: z.enum(columnsOfType("text")),
    contains: z.string("Enter the text to look for").max(200, "Look for at most 200 characters"),
  })
  .transform((values) => ({ type: "text" as const, ...values }));

const numberCondition = z
  .object({
    column: z.enum(columnsOfType("number")),
    min: z.number().optional(),
    max: z.number().optional(),
  })
  .refine(({ min, max }) => min !== undefined || max !== undefined, {
    path: ["min"],
    error: "Enter a minimum, a maximum or both",
  })
  .refine(({ min = -Infinity, max = Infinity }) => min <= max, {
    path: ["min"],
    error: "Enter a minimum that is not above the maximum",
  })
  .transform((values) => ({ type: "number" as const, ...values }));

const timeCondition = z
  .object({
    column: z.enum(columnsOfType("time")),
    from: z.date("Enter both a date and a time for the earliest").optional(),
    to: z.date("Enter both a date and a time for the latest").optional(),
  })
  .refine(({ from, to }) => from || to, {
    path: ["from"],
    error: "Enter an earliest time, a latest time or both",
  })
  .refine(({ from, to }) => !from || !to || from <= to, {
    path: ["from"],
    error: "Enter an earliest time that is not after the latest",
  })
  .transform((values) => ({ type: "time" as const, ...values }));

/** The output's `type` says which of `contains`, `min` and `max`, or `from` and `to` it has. */
export const filterSchema = z
  .object({
    table: z.enum(
      tables.map(({ value }) => value),
      "Choose a table",
    ),
  })
  .and(
    z.discriminatedUnion(
      "column",
      [textCondition, numberCondition, timeCondition],
      "Choose a column",
    ),
  )
  .refine(({ table, column }) => columnsOf(table).some(({ value }) => value === column), {
    path: ["column"],
    error: "Choose a column of this table",
    when: whenValid("table", "column"),
  });

export type Filter = z.output<typeof filterSchema>;
