import { whenValid } from "formstead/server";
import * as z from "zod";

export const signUpSchema = z
  .object({
    name: z.string().trim().min(1, "Enter your name").max(80),
    email: z.string().trim().toLowerCase().min(1, "Enter your email address").check(z.email()),
    password: z.string().min(8, "Choose a password of 8 characters or more").max(200),
    confirmPassword: z.string().min(1, "Enter the password again"),
  })
  .refine(({ password, confirmPassword }) => password === confirmPassword, {
    path: ["confirmPassword"],
    message: "The passwords do not match",
    // Without this, Zod skips the rule while any other field is blank.
    when: whenValid("password", "confirmPassword"),
  });
