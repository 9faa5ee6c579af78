"use client";

// Not by name, so that on React 18 the package loads and can say which version it needs.
import React from "react";
import type { SubmissionResult } from "../../wire/result";
import { isRedirect } from "./result";

export type FormAction<Result> = (
  last: Result | null,
  formData: FormData,
) => Result | null | Promise<Result | null>;

/**
 * `useActionState` for a form. There, an action that throws or a network that drops takes the
 * whole form to an error boundary; here it becomes a form error, and what was typed stays.
 */
export function useFormAction<Result extends SubmissionResult>(
  action: FormAction<Result>,
  permalink?: string,
): [lastResult: Result | null, action: (formData: FormData) => void, isPending: boolean] {
  const guarded: FormAction<Result> = async (last, formData) => {
    try {
      return await action(last, formData);
    } catch (error) {
      if (isRedirect(error)) throw error;
      console.error(error);
      return {
        status: "error",
        values: {},
        formErrors: [],
        fieldErrors: {},
      } as unknown as Result;
    }
  };
  // The server needs the action itself, to write the fields that post to it without scripts.
  return React.useActionState<Result | null, FormData>(
    typeof document === "undefined" ? action : guarded,
    null,
    permalink,
  );
}
