"use client";

import { listErrors } from "../../chain/error-messages";
import { useFieldSelector, type FieldAddress } from "../../form";

function messagesOf(error: unknown): string {
  return [...new Set(listErrors(error, "").map(({ message }) => message))].join("\n");
}

/** The messages for each item of a field's list, by index. */
export function useItemErrors(address: FieldAddress): (string | undefined)[] {
  // As text, because React Hook Form changes its error trees in place.
  const text = useFieldSelector(address, (form) => {
    const { error } = form.getFieldState(address.name);
    return JSON.stringify(Array.isArray(error) ? Array.from(error, messagesOf) : []);
  });
  return (JSON.parse(text) as string[]).map((messages) => messages || undefined);
}
