import { compileWhenBusy } from "../schema/compile";
import { formatMessage } from "../schema/messages";
import type { ValidateOptions } from "../schema/options";
import type { Plan } from "../schema/plan";
import { startReading } from "../schema/reading";
import { validatePlan, type Verdict } from "../schema/validate";
import type { Values } from "../schema/values";
import { Refusal, type Limits } from "../wire/limits";
import { checkSize } from "./check-size";

/** A union that contains itself in several branches doubles its work with each level. */
const MAX_UNION_VISITS = 256;
/** A form with fewer values than this cannot overflow the stack; the app's own code did. */
const LARGE_FORM = 5_000;

/** The browser's validation, with guards against input that is costly or that Zod throws on. */
export async function judge(
  plan: Plan,
  values: Values,
  options: ValidateOptions,
  limits: Limits,
  isJson?: boolean,
): Promise<Verdict<unknown>> {
  await compileWhenBusy(plan.schema, options);
  const reading = startReading(options, isJson ? "json" : undefined);
  const visits = new Map<unknown, number>();
  reading.guard = {
    afterRow(misses) {
      if (misses > limits.missing) throw new Refusal("missing");
    },
    beforeUnion(value) {
      if (!value || typeof value !== "object") return;
      const count = (visits.get(value) ?? 0) + 1;
      if (count > MAX_UNION_VISITS) throw new Refusal("work");
      visits.set(value, count);
    },
    beforeJson: (value) => checkSize(value, limits),
  };

  try {
    return await validatePlan(plan, values, "", reading);
  } catch (error) {
    // Zod spreads a row's issues into one call, which takes only so many arguments.
    const isLarge = reading.filled + reading.misses > LARGE_FORM;
    if (error instanceof RangeError && isLarge) throw new Refusal("work");
    // The two sides made different things of one value, as when only one of them trims.
    if (error instanceof Error && error.message.startsWith("Unmergable intersection")) {
      const message = formatMessage("malformed", "", options.messages);
      return { success: false, issues: [{ name: "", message, code: "custom" }] };
    }
    throw error;
  }
}
