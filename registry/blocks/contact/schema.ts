import * as z from "zod";

/** Read it with `parseForm(input, { schema, honeypot: true })`, or the trap catches nothing. */
export const contactSchema = z.object({
  name: z
    .string()
    .trim()
    .min(1, "Enter your name")
    .max(100, "Use at most 100 characters for your name"),
  email: z.email("Enter your email address, like name@example.com"),
  topic: z.enum(["question", "problem", "billing", "other"], "Choose a topic"),
  message: z
    .string()
    .trim()
    .min(1, "Write your message")
    .max(2000, "Shorten your message to 2,000 characters"),
});

export type Contact = z.output<typeof contactSchema>;
