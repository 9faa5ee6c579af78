"use client";

import { useState } from "react";
import { readDate } from "../../../schema/dates";
import { spellTime } from "../../../schema/spell-time";
import { useDefaultValue, useFieldPlan, useSchemaSettings, type FieldAddress } from "../../form";
import { useSettings } from "../../settings/provider";
import { dateTypeOf, type DateType } from "./date-text";
import { schemaDays, type OfferedDays } from "./days";

/** Stands for a half-typed date, so that the schema refuses it and does not take it for a blank. */
const HALF_TYPED = "Invalid Date";

/** Which native input a date has, and what the form holds for its text. */
export interface DateKind {
  type: DateType;
  timeZone: string | undefined;
  /** The value for the input's text, which is `undefined` while the date is half typed. */
  read: (text: string | undefined) => unknown;
  /** The value with its type, if it is text that was entered before scripts ran. */
  typed: unknown;
  /** The first and last days that the schema accepts, if the input is for a day. */
  limits: Pick<OfferedDays, "min" | "max">;
}

/** The zone in which the form reads a date-time; `undefined` is UTC. */
export function useTimeZone(control: object | undefined): string | undefined {
  const settings = useSettings();
  return useSchemaSettings(control)?.options.timeZone ?? settings.timeZone;
}

export function useDateKind(
  address: FieldAddress,
  value: unknown,
  own: { type?: DateType; valueAs?: "date" | "text" },
): DateKind {
  const plan = useFieldPlan(address);
  const schema = useSchemaSettings(address.control);
  const first = useDefaultValue(address);
  // A field's own `defaultValue` is not among the form's defaults when it is first drawn.
  const [startedAsDate] = useState(value instanceof Date);
  const timeZone = useTimeZone(address.control);
  const type = own.type ?? dateTypeOf(plan) ?? "date";
  const isDate = plan ? plan.kind === "date" : first instanceof Date || startedAsDate;
  const holdsDate = type !== "time" && (own.valueAs ? own.valueAs === "date" : isDate);
  const blank = !schema && (holdsDate || first === null) ? null : "";

  function read(text: string | undefined): unknown {
    if (!text) return text === undefined && dateTypeOf(plan) ? HALF_TYPED : blank;
    if (holdsDate) return readDate(text, timeZone) ?? text;
    return plan ? spellTime(text, plan, timeZone) : text;
  }

  // `useZodForm` reads text by its schema.
  const lacksType = !schema && holdsDate && typeof value === "string" && value !== first;
  return {
    type,
    timeZone,
    read,
    typed: lacksType ? read(value) : value,
    limits: type === "date" ? schemaDays(plan) : {},
  };
}
