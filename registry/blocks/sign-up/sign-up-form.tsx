"use client";

import {
  CheckboxField,
  FormCheck,
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  PasswordField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard, linkStyles } from "../block-card";
import type { BlockProps } from "../block-props";
import { signUpSchema, USERNAME_TAKEN } from "./schema";

export interface SignUpFormProps extends BlockProps<typeof signUpSchema> {
  /** Asked when typing pauses. It gets the name as it would be saved: trimmed, in lower case. */
  isUsernameTaken?: (username: string, signal: AbortSignal) => Promise<boolean>;
  /** Links "terms of service" to this page, in a new tab so that the form stays filled in. */
  termsHref?: string;
}

/** A new account: a username that is checked as it is typed, a password twice, and the terms. */
export function SignUpForm({
  isUsernameTaken,
  termsHref,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: SignUpFormProps): ReactElement {
  const form = useZodForm(signUpSchema, { defaultValues, lastResult });
  const { control } = form;

  async function checkUsername(typed: string, signal: AbortSignal): Promise<string | undefined> {
    const username = signUpSchema.shape.username.parse(typed);
    return (await isUsernameTaken?.(username, signal)) ? USERNAME_TAKEN : undefined;
  }

  const terms = termsHref ? (
    <a href={termsHref} target="_blank" rel="noreferrer" className={linkStyles}>
      terms of service<span className="sr-only"> (opens in a new tab)</span>
    </a>
  ) : (
    "terms of service"
  );

  return (
    <BlockCard
      title="Create an account"
      description="Choose a name and a password to get started."
      isNarrow
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormErrorSummary headingLevel={3} />
        <TextField
          control={control}
          name="username"
          label="Username"
          description="3 to 20 letters, digits or underscores."
          autoComplete="nickname"
          autoCapitalize="none"
          spellCheck={false}
        >
          {isUsernameTaken && <FormCheck check={checkUsername} />}
        </TextField>
        {/* People sign in with their address, so that is what a password manager must save. */}
        <TextField
          control={control}
          name="email"
          label="Email"
          type="email"
          autoComplete="username"
        />
        <PasswordField
          control={control}
          name="password"
          label="Password"
          description="At least 12 characters. A few words work well."
          autoComplete="new-password"
        />
        <PasswordField
          control={control}
          name="confirmPassword"
          label="Confirm password"
          autoComplete="new-password"
        />
        <CheckboxField control={control} name="terms" label={<span>I accept the {terms}</span>} />
        {children}
        <FormSubmit pendingLabel="Creating account…" successLabel="Account created">
          Create account
        </FormSubmit>
      </FormRoot>
    </BlockCard>
  );
}
