import {
  FormErrorSummary,
  FormRoot,
  FormSubmit,
  PasswordField,
  TextField,
  useZodForm,
  whenValid,
} from "formstead";
import { parseForm } from "formstead/server";
import { Form, redirect, useNavigation } from "react-router";
import * as z from "zod";
import { Page } from "../components/page";
import { UserCreateSchema } from "../generated/forms";
import { db } from "../lib/db.server";
import { keepForm } from "../lib/keep-form";
import { hashPassword } from "../lib/password.server";
import { userErrors } from "../lib/user-errors.server";
import type { Route } from "./+types/sign-up";

const schema = UserCreateSchema.pick({ name: true, email: true })
  .extend({
    password: z.string().min(8, "Choose a password of 8 characters or more").max(200),
    confirmPassword: z.string().min(1, "Enter the password again"),
  })
  .refine(({ password, confirmPassword }) => password === confirmPassword, {
    path: ["confirmPassword"],
    message: "The passwords do not match",
    // Without this, Zod skips the rule while any other field is blank.
    when: whenValid("password", "confirmPassword"),
  });

export async function action({ request }: Route.ActionArgs) {
  const submission = await parseForm(request, { schema });
  if (submission.status !== "success") return submission.reply();

  const { name, email, password } = submission.value;
  try {
    // The unique index decides whether the address is taken. Asking first would lose a race.
    await db.user.create({ data: { name, email, passwordHash: await hashPassword(password) } });
  } catch (error) {
    return submission.reply(userErrors(error));
  }
  return redirect("/welcome");
}

export const clientAction = (args: Route.ClientActionArgs) => keepForm(args);

export default function SignUp({ actionData }: Route.ComponentProps) {
  const form = useZodForm(schema, { lastResult: actionData });
  const navigation = useNavigation();

  return (
    <Page title="Sign up" lead="Only the database knows which addresses are taken.">
      <FormRoot form={form} pending={navigation.state !== "idle"} asChild>
        <Form>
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
        </Form>
      </FormRoot>
    </Page>
  );
}
