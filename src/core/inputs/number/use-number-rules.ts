"use client";

import type { ControllerProps } from "react-hook-form";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";

/**
 * `rules` for FormField, with one added that refuses text which is no number. React Hook Form runs
 * them only in a form that has no schema or resolver to do so.
 */
export function useNumberRules(rules?: ControllerProps["rules"]): ControllerProps["rules"] {
  const { notANumber } = useStrings(richFieldStrings);
  const validate = rules?.validate;
  return {
    ...rules,
    validate: {
      number: (value: unknown) => typeof value !== "string" || !value || notANumber,
      ...(typeof validate === "function" ? { validate } : validate),
    },
  };
}
