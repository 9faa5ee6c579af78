import { planAt } from "../../schema/find";
import { readParsed } from "../../schema/read-parsed";
import { valueAt } from "../../schema/values";
import type { SchemaEngine } from "../form/engine";
import { copyOf, isSameValue } from "../hook-form/values";
import type { ValidationInput } from "../validation/issue-cache";
import { currentInputOf } from "./current-input";

export interface ParsedStore {
  subscribe: (wake: () => void) => () => void;
  /** The same object for as long as the reading is the same. */
  read: () => unknown;
}

/** The schema's reading of one name. It parses again only when what that name holds has changed. */
export function createParsedStore(engine: SchemaEngine, name: string): ParsedStore {
  const current = currentInputOf(engine);
  let last: { input: ValidationInput; held: unknown; part: unknown } | undefined;
  let parsed: unknown;
  let parses = 0;
  let wake: (() => void) | undefined;

  function take(next: unknown): void {
    if (!isSameValue(parsed, next)) parsed = next;
  }

  function parse({ schema, values, options }: ValidationInput): void {
    const turn = ++parses;
    const result = readParsed(schema, values, name, options);
    if (!(result instanceof Promise)) return take(result);
    // What the app's own function throws is reported when the form is validated.
    void result
      .catch(() => undefined)
      .then((value) => {
        if (turn !== parses) return;
        take(value);
        wake?.();
      });
  }

  function read(): unknown {
    const input = current.read();
    if (input === last?.input) return parsed;
    const held = valueAt(input.values, name);
    // Another branch of a union may read the same text by another rule.
    const part = planAt(input.schema, name, input.values)?.schema;
    const isSame =
      !!last &&
      last.part === part &&
      last.input.options === input.options &&
      isSameValue(last.held, held);
    last = { input, part, held: isSame ? last?.held : copyOf(held) };
    if (!isSame) parse(input);
    return parsed;
  }

  return {
    read,
    subscribe(listener) {
      wake = listener;
      return current.subscribe(listener);
    },
  };
}
