import type { SchemaEngine } from "../form/engine";
import type { ValidationInput } from "../validation/issue-cache";

/** A form's values as they would be validated now. Reading them costs a pass over its inputs. */
export interface CurrentInput {
  /** The same object until something has changed, however many components ask. */
  read: () => ValidationInput;
  subscribe: (wake: () => void) => () => void;
}

const known = new WeakMap<SchemaEngine, CurrentInput>();

function create(engine: SchemaEngine): CurrentInput {
  const { adapter, fields, validator } = engine;
  const listeners = new Set<() => void>();
  let cached: { keys: unknown[]; input: ValidationInput } | undefined;
  let branchChanges = 0;

  fields.onChange((omitted) => {
    if (omitted === undefined) return;
    branchChanges++;
    // Branches come and go while React commits, which is no time to ask for a render.
    queueMicrotask(() => listeners.forEach((wake) => wake()));
  });

  return {
    read() {
      const { schema, options } = engine.settings;
      const keys = [adapter.revision, branchChanges, schema, options, fields.element];
      if (!cached || cached.keys.some((key, index) => key !== keys[index])) {
        cached = { keys, input: validator.readInput() };
      }
      return cached.input;
    },
    subscribe(wake) {
      adapter.open();
      listeners.add(wake);
      const stop = adapter.watchers.add({ wake });
      return () => {
        listeners.delete(wake);
        stop();
      };
    },
  };
}

export function currentInputOf(engine: SchemaEngine): CurrentInput {
  const current = known.get(engine) ?? create(engine);
  known.set(engine, current);
  return current;
}
