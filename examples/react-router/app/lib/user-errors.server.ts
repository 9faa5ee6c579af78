import { constraintErrors } from "formstead/prisma";
import { UserConstraints, UserCreateSchema } from "../generated/forms";

/** Turns a taken address into an error on the email field, and throws anything else again. */
export function userErrors(error: unknown) {
  const errors = constraintErrors(error, {
    schema: UserCreateSchema.pick({ email: true }),
    constraints: UserConstraints,
    messages: { unique: "This address is already registered" },
  });
  if (!errors) throw error;
  return errors;
}
