import fc from "fast-check";
import { expect, it } from "vitest";
import { isRelated } from "../../src/core/hook-form/names";
import { createWatchers } from "../../src/core/hook-form/watchers";

const name = fc
  .array(fc.constantFrom("a", "ab", "0"), { maxLength: 3 })
  .map((keys) => keys.join(".") || undefined);

it("wakes, once each, the watchers at, above and beneath a name that have not been removed", () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(name, fc.boolean())), name, (all, changed) => {
      const watchers = createWatchers();
      const wakes = all.map(() => 0);
      const stops = all.map(([name], i) => watchers.add({ name, wake: () => wakes[i]!++ }));
      all.forEach(([, isRemoved], i) => isRemoved && stops[i]!());
      watchers.wake(changed);
      expect(wakes).toEqual(
        all.map(
          ([own, isRemoved]) => +(!isRemoved && (!own || !changed || isRelated(own, changed))),
        ),
      );
    }),
    { seed: 1 },
  );
});
