import { whenValid } from "formstead/server";
import * as z from "zod";

export const signUpSchema = z
  .object({
    username: z
      .string("Choose a username")
      .trim()
      .toLowerCase()
      .min(3, "Use at least 3 characters for your username")
      .max(20, "Use at most 20 characters for your username")
      .regex(/^\w*$/, "Use only a to z, digits and underscores in your username"),
    email: z.email("Enter your email address, like name@example.com"),
    password: z
      .string("Choose a password")
      .min(12, "Use at least 12 characters for your password")
      .max(128, "Use at most 128 characters for your password"),
    confirmPassword: z.string("Enter your password again"),
    terms: z.literal(true, "Accept the terms to create an account"),
  })
  .refine(({ password, confirmPassword }) => password === confirmPassword, {
    path: ["confirmPassword"],
    error: "Enter the same password in both boxes",
    when: whenValid("password", "confirmPassword"),
  });

export type SignUp = z.output<typeof signUpSchema>;

/** The browser's check gives this, and so should the server, which must check again. */
export const USERNAME_TAKEN = "That username is taken. Try another";
