import * as z from "zod";

export const CODE_LENGTH = 6;

const message = `Enter the ${CODE_LENGTH} digits of your code`;

export const verifyCodeSchema = z.object({
  // Text, so that leading zeros stay. Secret, so that a reply does not repeat it.
  code: z
    .string(message)
    .length(CODE_LENGTH, message)
    .regex(/^\d*$/, message)
    .meta({ secret: true }),
});

/** A request for a new code holds nothing: the server knows whom it sent the last one to. */
export const resendSchema = z.object({});

export type VerifyCode = z.output<typeof verifyCodeSchema>;
