import fc from "fast-check";
import { expect, it } from "vitest";
import { stateAfter, transition, type SubmitEvent } from "../../src/core/submit/submit-state";

const events = fc.array(
  fc.constantFrom<SubmitEvent>(
    { type: "started" },
    { type: "sent", values: { a: 1 } },
    { type: "edited" },
    { type: "reset" },
    { type: "reset", keepsEdits: true },
    { type: "answered", outcome: "succeeded" },
    { type: "answered", outcome: "failed" },
    { type: "answered", outcome: "idle" },
    { type: "abandoned" },
  ),
);

it("succeeds only by an answer, and is submitting until an answer or until it gives up", () => {
  fc.assert(
    fc.property(events, (all) => {
      let state = stateAfter("idle");
      for (const event of all) {
        const next = transition(Object.freeze(state), event);
        if (next.status === "succeeded" && state.status !== "succeeded") {
          expect(event).toEqual({ type: "answered", outcome: "succeeded" });
        }
        if (state.status === "submitting" && next.status !== "submitting") {
          expect(["answered", "abandoned"]).toContain(event.type);
        }
        if (event.type === "edited") expect(["idle", "submitting"]).toContain(next.status);
        state = next;
      }
    }),
    { seed: 1 },
  );
});
