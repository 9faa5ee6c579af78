"use client";

import { cva } from "class-variance-authority";
import { FormError, FormRoot, FormSubmit, OtpField, useZodForm } from "formstead";
import { useRef, type ReactElement } from "react";
import { BlockCard } from "../block-card";
import type { BlockProps } from "../block-props";
import { ResendForm, type ResendFormProps } from "./resend-form";
import { CODE_LENGTH, verifyCodeSchema } from "./schema";

const codeStyles = cva("max-w-none");

export interface VerifyCodeFormProps extends BlockProps<typeof verifyCodeSchema> {
  /** The address or number that the code went to. */
  sentTo?: string;
  /** Adds a "Send a new code" button. It is a form of its own, with its own `onSubmit` or `action`. */
  resend?: ResendFormProps;
}

/** A one-time code that is sent off as soon as its last digit is typed, pasted or filled in. */
export function VerifyCodeForm({
  sentTo,
  resend,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: VerifyCodeFormProps): ReactElement {
  const form = useZodForm(verifyCodeSchema, { defaultValues, lastResult });
  const element = useRef<HTMLFormElement>(null);
  const description = (
    <>
      We sent a {CODE_LENGTH}-digit code to{" "}
      {sentTo ? <bdi className="font-medium text-foreground">{sentTo}</bdi> : "you"}.
    </>
  );

  return (
    <BlockCard title="Enter your code" description={description} isNarrow className={className}>
      <FormRoot form={form} onSubmit={onSubmit} action={action} ref={element}>
        <FormError />
        <OtpField
          control={form.control}
          name="code"
          label="Code"
          description="We check it when you enter the last digit."
          controlClassName={codeStyles()}
          onComplete={() => element.current?.requestSubmit()}
        />
        {children}
        <FormSubmit pendingLabel="Checking…" successLabel="Verified">
          Verify
        </FormSubmit>
      </FormRoot>
      {resend && <ResendForm {...resend} />}
    </BlockCard>
  );
}
