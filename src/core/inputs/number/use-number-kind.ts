"use client";

import { useState } from "react";
import { readBigInt, readNumber } from "../../../schema/read-text";
import { rulesOf, type Rules } from "../../../schema/rules";
import { useFieldPlan, useNumberReader, useSchemaSettings, type FieldAddress } from "../../form";
import type { Notation } from "./notation";

/** How a field turns text into its value and back. */
export interface NumberKind {
  /** A bigint, or a decimal kept as a string, has more digits than a number could carry. */
  isExact: boolean;
  isInteger: boolean;
  /** The schema's limits. */
  rules: Rules;
  /** The nearest `number` to a text. */
  read: (text: string) => number | undefined;
  write: (value: unknown, isGrouped?: boolean) => string;
  /** What the state holds for a text: a number, a blank, or the text when it is neither. */
  hold: (text: string) => unknown;
}

export function useNumberKind(
  address: FieldAddress,
  value: unknown,
  notation: Notation,
): NumberKind {
  const plan = useFieldPlan(address);
  const blank = useSchemaSettings(address.control) ? "" : null;
  const [wasBigInt] = useState(typeof value === "bigint");
  const isBigInt = plan ? plan.kind === "bigint" : wasBigInt;
  const isDecimalText = plan?.kind === "string";
  const isExact = isBigInt || isDecimalText;
  const rules = plan && !isDecimalText ? rulesOf(plan) : {};
  useNumberReader(address, isExact ? undefined : notation.read);

  return {
    isExact,
    isInteger: isBigInt || !!rules.integer,
    rules,
    read: isExact ? readNumber : notation.read,
    write(value, isGrouped) {
      if (typeof value !== "number" || isExact) return `${value ?? ""}`;
      return Number.isFinite(value) ? notation.write(value, isGrouped) : "";
    },
    hold(text) {
      if (!text.trim()) return blank;
      if (isDecimalText) return text;
      return (isBigInt ? readBigInt(text) : notation.read(text)) ?? text;
    },
  };
}
