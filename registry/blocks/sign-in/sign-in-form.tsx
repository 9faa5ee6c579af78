"use client";

import {
  CheckboxField,
  FormError,
  FormRoot,
  FormSubmit,
  PasswordField,
  TextField,
  useZodForm,
} from "formstead";
import type { ReactElement } from "react";
import { BlockCard, linkStyles } from "../block-card";
import type { BlockProps } from "../block-props";
import { signInSchema } from "./schema";

export interface SignInFormProps extends BlockProps<typeof signInSchema> {
  /** Adds a "Forgot your password?" link to this page. */
  forgotPasswordHref?: string;
}

/** Email and password. Refuse a wrong pair with `formErrors`, so as not to tell who has an account. */
export function SignInForm({
  forgotPasswordHref,
  onSubmit,
  action,
  lastResult,
  defaultValues,
  className,
  children,
}: SignInFormProps): ReactElement {
  const form = useZodForm(signInSchema, { defaultValues, lastResult });
  const { control } = form;

  return (
    <BlockCard
      title="Sign in"
      description="Enter your email and password to continue."
      isNarrow
      className={className}
    >
      <FormRoot form={form} onSubmit={onSubmit} action={action}>
        <FormError />
        {/* Password managers pair a password with "username", even when that is an address. */}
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
          autoComplete="current-password"
        />
        <CheckboxField control={control} name="remember" label="Keep me signed in" />
        {children}
        <FormSubmit pendingLabel="Signing in…" successLabel="Signed in">
          Sign in
        </FormSubmit>
      </FormRoot>
      {forgotPasswordHref && (
        <p className="text-center text-sm">
          <a href={forgotPasswordHref} className={linkStyles}>
            Forgot your password?
          </a>
        </p>
      )}
    </BlockCard>
  );
}
