import { planOf } from "./plan";
import {
  checksOf,
  classOf,
  definitionOf,
  innerOf,
  isPreprocess,
  isTypedByOutput,
  type Schema,
} from "./zod";

/** Whether this is a union whose runnable copy takes `BranchReadings`. */
export function offersBranches(schema: Schema): boolean {
  const { options, discriminator, inclusive } = definitionOf(schema);
  if (!options || discriminator || inclusive === false) return false;
  return planOf(schema).core === schema && !planOf(schema).options;
}

interface Survey {
  callsApp: boolean;
  needsCopy: boolean;
  /** The second half of a pipe holds a `z.coerce`. */
  readsInPipe: boolean;
}

/** What a schema holds, at any depth, that decides how it is run. */
export function survey(schema: Schema, inPipe: boolean): Survey {
  const found = { callsApp: false, needsCopy: false, readsInPipe: false };
  const [read, piped] = [new Set<Schema>(), new Set<Schema>()];
  (inPipe ? piped : read).add(schema);
  let lazies = 0;
  for (const parts of [read, piped]) {
    for (const part of parts) {
      const def = definitionOf(part);
      // A lazy schema can make new schemas for ever.
      if (def.getter && ++lazies > 100)
        return { callsApp: true, needsCopy: true, readsInPipe: true };
      const checks = checksOf(part);
      found.readsInPipe ||= !!def.coerce && parts === piped;
      found.needsCopy ||=
        !!def.coerce ||
        isPreprocess(def) ||
        offersBranches(part) ||
        checks.some(({ mime }) => mime);
      found.callsApp ||=
        !!def.transform ||
        def.type === "promise" ||
        checks.some(
          (check) => /custom|propert/.test(check.check!) && !(check === def && classOf(part)),
        );
      const members = [innerOf(part), Object.values(def.shape ?? {}), Object.values(def)].flat(2);
      for (const member of members as (Schema | undefined)[]) {
        if (!member?._zod?.def.type) continue;
        (member === def.out && !isTypedByOutput(def) ? piped : parts).add(member);
      }
    }
  }
  return found;
}
