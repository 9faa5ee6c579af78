"use client";

import { FormError, FormRoot, FormSubmit, useZodForm } from "formstead";
import type { ReactElement } from "react";
import type { BlockProps } from "../block-props";
import { resendSchema } from "./schema";

export type ResendFormProps = Omit<BlockProps<typeof resendSchema>, "defaultValues" | "className">;

/** Asks for a new code. Refuse one that comes too soon with `formErrors`. */
export function ResendForm({
  onSubmit,
  action,
  lastResult,
  children,
}: ResendFormProps): ReactElement {
  const form = useZodForm(resendSchema, { lastResult });

  return (
    <FormRoot form={form} onSubmit={onSubmit} action={action} className="-mt-4 gap-2">
      {children}
      <FormSubmit variant="ghost" pendingLabel="Sending…" successLabel="Code sent. Send another">
        Send a new code
      </FormSubmit>
      <FormError />
    </FormRoot>
  );
}
