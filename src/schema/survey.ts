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

/** Visits the schemas that this one is directly made of. */
function forEachMember(schema: Schema, visit: (member: Schema) => void): void {
  function visitAny(value: unknown): void {
    if (Array.isArray(value)) value.forEach(visitAny);
    else if ((value as Schema | undefined)?._zod?.def.type) visit(value as Schema);
  }
  const def = definitionOf(schema);
  visitAny(innerOf(schema));
  if (def.shape) visitAny(Object.values(def.shape));
  visitAny(Object.values(def));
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
      forEachMember(part, (member) =>
        (member === def.out && !isTypedByOutput(def) ? piped : parts).add(member),
      );
    }
  }
  return found;
}
