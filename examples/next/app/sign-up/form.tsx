"use client";

import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  PasswordField,
  TextField,
  useFormAction,
  useZodForm,
} from "formstead";
import { signUp } from "./action";
import { signUpSchema } from "./schema";

export function SignUpForm() {
  const [lastResult, action] = useFormAction(signUp);
  const form = useZodForm(signUpSchema, { lastResult });

  return (
    <FormRoot form={form} action={action}>
      <FormErrorSummary />
      <TextField control={form.control} name="name" label="Name" autoComplete="name" />
      <TextField
        control={form.control}
        name="email"
        type="email"
        label="Email"
        description="taken@example.com is already registered."
        autoComplete="email"
      />
      <PasswordField
        control={form.control}
        name="password"
        label="Password"
        description="At least 8 characters."
        autoComplete="new-password"
      />
      <PasswordField
        control={form.control}
        name="confirmPassword"
        label="Confirm password"
        autoComplete="new-password"
      />
      <FormSubmit>Create account</FormSubmit>
    </FormRoot>
  );
}
