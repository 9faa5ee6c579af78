import { hasFocus } from "../chain/focus";
import type { Engine } from "../form/engine";
import type { StepsModel } from "./steps-model";

/** Whether Next was pressed before scripts ran. */
function wasUnfolded(root: HTMLElement): boolean {
  // Where popovers are unknown, as in jsdom, the selector is an error.
  return "popover" in root && !!root.querySelector(":scope > :popover-open");
}

/** Settles which step is open once the form has mounted, and goes on from what was done before. */
export function takeOver(engine: Engine, model: StepsModel, root: HTMLElement): void {
  const focused = model.steps.find(({ element }) => hasFocus(element))?.name;
  const hasFailed = engine.submission.state.hasFailed;
  const [invalid] = hasFailed ? model.withErrors() : [];
  const wanted = focused ?? invalid;

  model.dispatch({ type: "started" });
  // Whoever posted the form has seen all of it.
  if (hasFailed) model.dispatch({ type: "visited", names: model.steps.map(({ name }) => name) });
  if (wanted !== undefined && wanted !== model.steps[model.index]?.name) {
    model.resume(wanted);
  } else if (!engine.adapter.state.isLoading) {
    const isNextDue = wanted === undefined && wasUnfolded(root);
    const { index } = model;
    void model.catchUp({ corrects: wanted === undefined, isQuiet: true }).then(() => {
      if (isNextDue && model.state.visited.includes(model.steps[index]!.name)) void model.next();
    });
  }
}
