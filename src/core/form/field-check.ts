import { validateScope } from "../../schema/scope";
import { isWithin } from "../../schema/values";
import { fieldEntries } from "./form-data";
import type { Check } from "./judge";
import { listen } from "./listen";
import { postedValues } from "./posted-values";
import { setOwnError } from "./set-errors";
import { notify, type FormStore } from "./store";

export interface CheckOptions {
  name: string;
  check: (value: never, signal: AbortSignal) => Promise<string | undefined | null | false>;
  debounce: number;
  /** The message when `check` throws. */
  failure: string;
}

export interface FieldCheck extends Check {
  hasFailed: boolean;
  /** Takes the latest props, and starts to follow the field. Returns what stops that. */
  configure: (options: CheckOptions) => void;
  start: () => () => void;
  retry: () => void;
}

/** Runs a field's own check on its latest value, once, and keeps the answer for the submit. */
export function createCheck(store: FormStore, options: CheckOptions): FieldCheck {
  const { form } = store;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let running: AbortController | undefined;
  let answer: Promise<string | undefined> | undefined;

  const entries = () => fieldEntries("", form.getValues(self.name)).map(([, value]) => value);
  const isBlank = (): boolean => entries().every((value) => value === "");

  function update(state: Partial<FieldCheck>): void {
    Object.assign(self, state);
    notify(store, self.name);
  }

  function cancel(): void {
    clearTimeout(timer);
    running?.abort();
    answer = undefined;
    update({ isPending: false, hasFailed: false });
  }

  async function run({ signal }: AbortController): Promise<string | undefined> {
    update({ isPending: true });
    let message: string | undefined;
    let hasFailed = false;
    try {
      // A submit must not wait for a check that ignores its signal.
      const aborted = new Promise<undefined>((resolve) =>
        signal.addEventListener("abort", () => resolve(undefined)),
      );
      message =
        (await Promise.race([
          options.check(form.getValues(self.name) as never, signal),
          aborted,
        ])) || undefined;
    } catch {
      message = options.failure;
      hasFailed = true;
    }
    if (signal.aborted) return undefined;
    running = undefined;
    if (hasFailed) answer = undefined;
    if (message) setOwnError(store, self.name, { type: "check", message });
    else if (form.getErrors(self.name)?.type === "check") setOwnError(store, self.name);
    update({ isPending: false, hasFailed });
    return message;
  }

  async function finish(): Promise<string | undefined> {
    clearTimeout(timer);
    return isBlank() ? undefined : (answer ??= run((running = new AbortController())));
  }

  async function schedule(): Promise<void> {
    const { schema, options: reading } = store.zod!;
    const mine = (running = new AbortController());
    const { issues } = await validateScope(
      schema,
      postedValues(store, form.getValues()),
      self.name,
      reading,
    );
    // The schema speaks first: there is no use in asking about a value that it refuses.
    if (
      mine !== running ||
      mine.signal.aborted ||
      issues.some((issue) => isWithin(issue.name, self.name))
    )
      return;
    update({ isPending: true });
    timer = setTimeout(finish, options.debounce);
  }

  const self: FieldCheck = {
    name: options.name,
    isPending: false,
    hasFailed: false,
    finish,
    retry: () => void finish(),
    configure(latest) {
      options = latest;
      self.name = latest.name;
    },
    start() {
      const { checks } = store.zod!.judge;
      let seen = entries();
      let { resets } = store;
      checks.add(self);
      // After React has drawn the change, so that a row which moved is known by its new name.
      function compare(): void {
        const now = entries();
        const wasReset = resets !== store.resets;
        if (
          !checks.has(self) ||
          (!wasReset && now.length === seen.length && now.every((value, i) => value === seen[i]))
        )
          return;
        [seen, resets] = [now, store.resets];
        cancel();
        if (!wasReset && !isBlank()) void schedule();
      }
      self.finish = () => (compare(), finish());
      const stop = listen(store, {
        wake: () => void Promise.resolve().then(() => queueMicrotask(compare)),
      });
      return () => {
        checks.delete(self);
        stop();
        cancel();
      };
    },
  };
  return self;
}
