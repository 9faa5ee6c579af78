import type { SubmissionResult } from "formstead";
import { data } from "react-router";

/**
 * A route's `clientAction`. When a post fails, React Router puts an error page in place of the
 * form and all that was typed. This gives a form error instead, and the person can try again.
 */
export async function keepForm<Result>({ serverAction }: { serverAction: () => Promise<Result> }) {
  try {
    return await serverAction();
  } catch (error) {
    if (error instanceof Response) throw error; // A redirect.
    console.error(error);
    // An error with no message shows "The form could not be sent. Try again."
    const result: SubmissionResult = {
      status: "error",
      values: {},
      formErrors: [],
      fieldErrors: {},
    };
    // After an error status the loaders do not run again. They would fail too.
    return data(result, { status: 503 });
  }
}
