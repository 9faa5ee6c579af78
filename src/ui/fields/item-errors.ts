"use client";

import { useField } from "../../core/chain/context";
import { listErrors } from "../../core/chain/error-messages";

/** The messages for one item of the surrounding field's list. */
export function useItemErrors(): (index: number) => string {
  // React Hook Form changes its error trees in place, which memoized code would not notice.
  "use no memo";
  const { error } = useField("A list control").fieldState;
  return (index) => {
    const messages = listErrors((error as unknown[] | undefined)?.[index], "");
    return [...new Set(messages.map(({ message }) => message))].join("\n");
  };
}
