import type { SchemaEngine } from "../form/engine";
import { setOwnError } from "../hook-form/errors";
import { changesValues } from "../hook-form/events";
import { copyOf, isSameValue } from "../hook-form/values";
import { fieldEntries } from "../submit/entries";
import type { Check } from "./checks";

export type CheckState = "idle" | "pending" | "failed";

export interface CheckOptions {
  name: string;
  check: (value: never, signal: AbortSignal) => Promise<string | undefined | null | false>;
  debounce: number;
  /** The message when `check` throws. */
  failure: string;
}

export interface FieldCheck extends Check {
  readonly state: CheckState;
  /** Takes the latest props. */
  configure: (options: CheckOptions) => void;
  /** Follows the field's edits. Returns what stops that. */
  follow: () => () => void;
}

/** Runs a field's own check on its latest value, once, and keeps the answer for the submit. */
export function createCheck(engine: SchemaEngine, options: CheckOptions): FieldCheck {
  const { form, adapter, validator } = engine;
  const readValue = (): unknown => form.getValues(options.name);
  let state: CheckState = "idle";
  let seen = { value: copyOf(readValue()), resets: adapter.resets };
  let request = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let answer: Promise<string | undefined> | undefined;
  let waiting = 0;

  const isBlank = (): boolean => fieldEntries("", readValue()).every(([, text]) => text === "");

  function setState(next: CheckState): void {
    if (next === state) return;
    state = next;
    adapter.watchers.wake(options.name);
  }

  function show(message: string | undefined): void {
    const { name } = options;
    if (message) setOwnError(form, name, { type: "check", message });
    else if (form.getErrors(name)?.type === "check") setOwnError(form, name);
  }

  function cancel(): void {
    clearTimeout(timer);
    request.abort();
    request = new AbortController();
    answer = undefined;
    setState("idle");
  }

  async function run({ signal }: AbortController): Promise<string | undefined> {
    setState("pending");
    // A submit must not wait for a check that ignores its signal.
    const aborted = new Promise<undefined>((resolve) => {
      signal.addEventListener("abort", () => resolve(undefined));
    });
    const asked = (async () => options.check(readValue() as never, signal))();
    const [result] = await Promise.allSettled([Promise.race([asked, aborted])]);
    if (signal.aborted) return undefined;
    const hasFailed = result.status === "rejected";
    const message = hasFailed ? options.failure : result.value || undefined;
    if (hasFailed) answer = undefined;
    show(message);
    setState(hasFailed ? "failed" : "idle");
    return message;
  }

  function ask(): Promise<string | undefined> | undefined {
    clearTimeout(timer);
    return isBlank() ? undefined : (answer ??= run(request));
  }

  async function schedule(): Promise<void> {
    const { signal } = request;
    // The schema speaks first: there is no use in asking about a value that it refuses.
    if (!(await validator.accepts(options.name)) || signal.aborted || answer) return;
    setState("pending");
    timer = setTimeout(ask, options.debounce);
  }

  /** Drops an answer that is about another value. Says whether the change was an edit. */
  function dropOutdated(): boolean {
    const wasReset = seen.resets !== adapter.resets;
    const hasChanged = !isSameValue(seen.value, readValue());
    if (!wasReset && !hasChanged) return false;
    seen = { value: copyOf(readValue()), resets: adapter.resets };
    cancel();
    if (hasChanged) show(undefined);
    return !wasReset;
  }

  function follow(): () => void {
    let isFollowing = true;
    function onChange(): void {
      if (isFollowing && dropOutdated() && !isBlank()) void schedule();
    }
    const stop = adapter.on((event) => {
      // After React has drawn the change, so that a row which moved is known by its new name.
      if (changesValues(event)) void Promise.resolve().then(() => queueMicrotask(onChange));
    });
    return () => {
      isFollowing = false;
      stop();
      if (state === "pending" && !waiting) cancel();
    };
  }

  return {
    get name() {
      return options.name;
    },
    get state() {
      return state;
    },
    get isPending() {
      return state === "pending";
    },
    async finish() {
      dropOutdated();
      waiting++;
      try {
        return await ask();
      } finally {
        waiting--;
      }
    },
    configure: (latest) => void (options = latest),
    follow,
  };
}
