import * as z from "zod";

export const onboardingSchema = z.object({
  name: z.string("Enter your name").trim().max(80, "Use at most 80 characters for your name"),
  email: z.email("Enter your email address, like name@example.com"),
  password: z
    .string("Choose a password")
    .min(12, "Use at least 12 characters for your password")
    .max(128, "Use at most 128 characters for your password"),
  workspace: z
    .string("Name your workspace")
    .trim()
    .max(40, "Use at most 40 characters for the workspace's name"),
  teamSize: z.enum(["solo", "small", "large"], "Choose the size of your team"),
  invitations: z
    .array(z.email("Enter an email address, like name@example.com"))
    .max(5, "Invite at most 5 people for now"),
  digest: z.boolean(),
});

export type Onboarding = z.output<typeof onboardingSchema>;
