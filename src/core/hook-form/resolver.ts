import {
  get,
  type FieldError,
  type FieldErrors,
  type FieldValues,
  type Resolver,
  type ResolverOptions,
  type UseFormReturn,
} from "react-hook-form";
import type { Issue } from "../../schema/validate";
import { toErrorTree } from "./errors";

/** Finds the issues that React Hook Form asks about: those of one name, or of all that it knows. */
export type FindIssues = (names: string[]) => Promise<Issue[]>;

export interface SubmitVerdict {
  issues: Issue[];
  output?: unknown;
  /** The form was reset meanwhile, so there is nothing to send. */
  isObsolete?: boolean;
}

/** What the resolver is told of a field. */
interface Registered {
  ref: Partial<HTMLInputElement>;
  refs?: Partial<HTMLInputElement>[];
}

type HandleSubmit = UseFormReturn["handleSubmit"];

/** React Hook Form has one resolver for every occasion, and does not tell it which this is. */
export interface ResolverSwitch {
  resolver: Resolver;
  /** Has `find` answer whatever `run` asks of the resolver before it returns. */
  during: <Result>(find: FindIssues, run: () => Result) => Result;
}

/** For `shouldUseNativeValidation`, which React Hook Form leaves to the resolver. */
function reportNatively(
  errors: FieldErrors,
  { names = [], fields }: ResolverOptions<FieldValues>,
): void {
  let hasReported = false;
  for (const name of names) {
    const field = get(fields, name) as Registered | undefined;
    const message = (get(errors, name) as FieldError | undefined)?.message ?? "";
    for (const input of field?.refs ?? [field?.ref]) {
      input?.setCustomValidity?.(message);
      if (message && !hasReported) hasReported = input?.reportValidity?.() === false;
    }
  }
}

export function createResolverSwitch(usual: FindIssues): ResolverSwitch {
  let current = usual;
  return {
    async resolver(_values, _context, options) {
      const issues = await current(options.names ?? []);
      const fieldOf = (name: string) => get(options.fields, name) as Pick<FieldError, "ref">;
      const errors = toErrorTree(issues, options.criteriaMode === "all", fieldOf);
      if (options.shouldUseNativeValidation) reportNatively(errors, options);
      return { values: {}, errors };
    },
    during(find, run) {
      const outer = current;
      current = find;
      try {
        return run();
      } finally {
        current = outer;
      }
    },
  };
}

/**
 * `handleSubmit`, with a verdict that belongs to each call. The output does not go through React
 * Hook Form, which would take the disabled fields out of it, against the schema's type.
 */
export function handleSubmitWith(
  { handleSubmit, getErrors, setError }: UseFormReturn,
  resolvers: ResolverSwitch,
  validate: () => Promise<SubmitVerdict>,
): HandleSubmit {
  return (onValid, onInvalid) => (event) => {
    let verdict: SubmitVerdict;
    async function refuse(): Promise<void> {
      // Older versions drop a resolver's error that has no path, and let the submit through.
      const { root } = toErrorTree(verdict.issues);
      if (root && !getErrors().root) setError("root", root as FieldError);
      await onInvalid?.(getErrors(), event);
    }
    function accept(): unknown {
      if (verdict.issues.length) return refuse();
      return verdict.isObsolete ? undefined : onValid(verdict.output as FieldValues, event);
    }
    return resolvers.during(
      async () => (verdict = await validate()).issues,
      () => handleSubmit(accept, refuse)(event),
    ) as never;
  };
}
