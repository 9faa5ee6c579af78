import * as z from "zod";

export const contactSchema = z.object({
  email: z.string().trim().min(1, "Enter your email address").check(z.email()),
  topic: z.enum(["question", "problem", "idea"], "Choose a topic"),
  message: z.string().trim().min(1, "Write a message").max(1000),
  wantsReply: z.boolean(),
});
