import type { Schema } from "./zod";

// What the reading hands over to a runnable schema, where a plain value would not do.

/** What was posted, on its way to a `z.preprocess` function. `run` calls it and reads the result. */
export class Unprocessed {
  run: (preprocess: (value: unknown) => unknown, refuse: (text: unknown) => unknown) => unknown;
  constructor(run: Unprocessed["run"]) {
    this.run = run;
  }
}

/** The branches of a union that may take a value, each with its own reading of it. */
export class BranchReadings {
  byBranch: Map<Schema, unknown>;
  constructor(byBranch: Map<Schema, unknown>) {
    this.byBranch = byBranch;
  }
}

/** The message of a branch that was not offered the value. Nobody is shown it. */
export const PASSED_OVER = "formstead:passed-over";
