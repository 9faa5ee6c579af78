import * as z from "zod";

export const signInSchema = z.object({
  email: z.email("Enter your email address, like name@example.com"),
  // No rule of length: a password that was set under older rules must still get in.
  password: z.string("Enter your password"),
  remember: z.boolean(),
});

export type SignIn = z.output<typeof signInSchema>;
