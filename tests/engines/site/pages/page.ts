import type { SubmissionResult } from "formstead/server";

export interface PageProps {
  action: string;
  /** Each page names its own. The server draws any page in a shadow root for "shadow". */
  variant?: string;
  lastResult?: SubmissionResult;
}
