import { parseForm, type SubmissionResult } from "formstead/server";
import { filterSchema, type Filter } from "./schema";
import { TIME_ZONE } from "./tables";

export interface FilterReading {
  /** Missing if the URL has no filter, or one that is not valid. */
  filter?: Filter;
  /** For the form: what the URL says, and what is wrong with it. */
  lastResult: SubmissionResult;
}

/** Reads the filter in a URL's query, on a server or in the browser. */
export async function readFilter(query: URLSearchParams): Promise<FilterReading> {
  // A first visit, perhaps with other parameters, is no mistake. After Back, it clears the form.
  if (!query.has("table") && !query.has("column")) {
    return {
      lastResult: { status: "idle", reset: true, values: {}, formErrors: [], fieldErrors: {} },
    };
  }
  const submission = await parseForm(query, { schema: filterSchema, timeZone: TIME_ZONE });
  return { filter: submission.value, lastResult: submission.reply() };
}
