import * as z from "zod";

export const settingsSchema = z.object({
  name: z.string("Enter your name").trim().min(1, "Enter your name").max(80),
  email: z.email("Enter an email address, like ada@example.com"),
  bio: z.string().max(200, "Shorten your bio to 200 characters").optional(),
  weeklyDigest: z.boolean(),
});

export type Settings = z.output<typeof settingsSchema>;
