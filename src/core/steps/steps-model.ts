import { byPageOrder } from "../chain/focus";
import type { Issue } from "../../schema/validate";
import type { Engine } from "../form/engine";
import { allErrors } from "../hook-form/errors";
import { createStepErrors } from "./step-errors";
import { findOwners, type MountedStep, type StepOwners } from "./step-owners";
import { validateStep, type Occasion, type StepVerdict } from "./step-verdict";
import { FIRST_STATE, transition, type StepsEvent, type StepsState } from "./steps-state";

export interface StepsOptions {
  /** The app's `step`, where `""` stands for the first. */
  controlled?: string;
  onStepChange?: (step: string, options?: { replace: true }) => void;
}

export interface StepsSnapshot {
  state: StepsState;
  /** In the order of the page. Missing until one has mounted. */
  steps?: readonly MountedStep[];
}

/** How a step was reached, which decides what happens once it is drawn. */
interface Request {
  name: string;
  /** Focus stays where it is, or something else sees to it. */
  isQuiet?: boolean;
  /** The person has not asked for this step. */
  isCorrection?: boolean;
  /** The person got there in an earlier visit, so the steps before it have no marks yet. */
  isResumed?: boolean;
}

/** The one owner of where a form's steps stand. */
export interface StepsModel {
  readonly steps: readonly MountedStep[];
  readonly state: StepsState;
  /** The index of the step that is drawn. */
  readonly index: number;
  configure: (options: StepsOptions) => void;
  dispatch: (event: StepsEvent) => void;
  add: (step: MountedStep) => () => void;
  owners: () => StepOwners;
  /** The names of the steps that show errors. */
  withErrors: () => string[];
  /** Goes back at once, or forward once each step on the way has passed its check. */
  goTo: (name: string) => Promise<void>;
  next: () => Promise<void>;
  back: () => void;
  /** Shows a step whatever the app's `step` says, and then tells the app. */
  force: (name: string, options?: { isQuiet?: boolean; isCorrection?: boolean }) => void;
  /** Opens the step that the person was on before, whether or not those before it are valid. */
  resume: (name: string) => void;
  /** Says that a step has been drawn. Returns whether focus should follow. */
  arrive: (name: string) => boolean;
  /** Marks the steps before the open one that are valid. With `corrects`, opens the first that is not. */
  catchUp: (options: { corrects: boolean; isQuiet?: boolean }) => Promise<void>;
  /** Updates the errors of the open step, if Next has refused it. */
  recheck: () => Promise<void>;
  hasLostRule: () => boolean;
  /** Drops the check that is running, if any. */
  cancel: () => void;
  /** Says that the whole form is being submitted, or starts again. */
  forgetErrors: () => void;
}

export function createStepsModel(
  engine: Engine,
  onChange: (snapshot: StepsSnapshot) => void,
): StepsModel {
  const errors = createStepErrors(engine);
  /** The names that each step had when Next refused it. */
  const refusedNames = new Map<string, Set<string>>();
  let options: StepsOptions = {};
  let state = FIRST_STATE;
  let steps: readonly MountedStep[] = [];
  let shown: string | undefined;
  let request: Request | undefined;
  /** Goes up with each move, so that a check which it has overtaken ends in silence. */
  let move = 0;

  const indexOf = (name: string | undefined): number => steps.findIndex((it) => it.name === name);
  const owners = (): StepOwners => findOwners(engine, steps);

  function validate(name: string, occasion: Occasion): Promise<StepVerdict> {
    const thisMove = move;
    return validateStep(engine, owners, indexOf(name), occasion, () => thisMove === move);
  }

  function ownedBy(step: string): (name: string) => boolean {
    const [all, index] = [owners(), indexOf(step)];
    return (name) => all.indexOf(name) === index;
  }

  function dispatch(event: StepsEvent): void {
    state = transition(state, event);
    onChange({ state, steps });
  }

  function setSteps(next: MountedStep[]): void {
    steps = next.sort((a, b) => byPageOrder(a.element, b.element));
    onChange({ state, steps });
  }

  function cancel(): void {
    move++;
    if (state.isChecking) dispatch({ type: "checkEnded" });
  }

  function open(name: string | undefined): void {
    cancel();
    if (name === undefined || name === shown) return;
    request = { name };
    const { controlled } = options;
    const isUpToApp = controlled !== undefined && (controlled || steps[0]?.name) !== name;
    if (!isUpToApp) dispatch({ type: "wanted", name });
    options.onStepChange?.(name);
  }

  const force: StepsModel["force"] = (name, { isQuiet, isCorrection } = {}) => {
    if (name === shown) return;
    cancel();
    request = { name, isQuiet, isCorrection };
    dispatch({ type: "wanted", name, overruled: options.controlled });
    if (isCorrection) options.onStepChange?.(name, { replace: true });
    else options.onStepChange?.(name);
  };

  function resume(name: string): void {
    if (indexOf(name) < 0) return;
    cancel();
    if (name === shown && !request) return void catchUp({ corrects: false });
    request = { name, isQuiet: true, isCorrection: true, isResumed: true };
    dispatch({ type: "wanted", name, overruled: options.controlled });
    options.onStepChange?.(name, { replace: true });
  }

  /** Checks the open step and those up to `target`, then opens that, or else the next one. */
  async function advance(target?: string): Promise<void> {
    if (state.isChecking || shown === undefined) return;
    const [from, thisMove] = [shown, ++move];
    const end = target === undefined ? indexOf(from) + 1 : indexOf(target);
    dispatch({ type: "checkStarted" });
    try {
      for (const { name } of steps.slice(indexOf(from), end)) {
        const verdict = await validate(name, "next");
        if (thisMove !== move) return;
        if (verdict.issues.length) {
          refusedNames.set(name, new Set(owners().namesIn(indexOf(name))));
          dispatch({ type: "refused", name });
          force(name, { isQuiet: true });
          return errors.refuse(verdict, ownedBy(name));
        }
        errors.update(verdict, ownedBy(name));
        errors.withdraw();
        dispatch({ type: "passed", name });
      }
      open(target ?? steps[indexOf(from) + 1]?.name);
    } finally {
      if (thisMove === move) cancel();
    }
  }

  const catchUp: StepsModel["catchUp"] = async ({ corrects, isQuiet }) => {
    const thisMove = move;
    for (const { name } of steps.slice(0, Math.max(indexOf(shown), 0))) {
      const { issues } = await validate(name, "quietly");
      if (thisMove !== move) return;
      if (!issues.length) dispatch({ type: "passed", name });
      else if (corrects) return force(name, { isQuiet, isCorrection: true });
      else dispatch({ type: "visited", names: [name] });
    }
    if (shown !== undefined) dispatch({ type: "visited", names: [shown] });
  };

  async function recheck(): Promise<void> {
    const [name, thisMove] = [shown, move];
    if (name === undefined || !state.refused.includes(name)) return;
    const verdict = await validate(name, "edit");
    if (thisMove !== move || name !== shown) return;
    // A row or a branch that has appeared since stays quiet until Next is pressed again.
    const drawn = new Set(owners().namesIn(indexOf(name)));
    const isQuiet = (issue: Issue): boolean =>
      drawn.has(issue.name) && !refusedNames.get(name)?.has(issue.name);
    const issues = verdict.issues.filter((issue) => !isQuiet(issue));
    const deferred = [...verdict.deferred, ...verdict.issues.filter(isQuiet)];
    errors.update({ issues, deferred }, ownedBy(name));
  }

  function arrive(name: string): boolean {
    const [previous, asked] = [shown, request?.name === name ? request : undefined];
    if (previous === name) return false;
    shown = name;
    request = undefined;
    if (previous === undefined) return false;

    const isBeingRefused = asked?.isQuiet && state.refused.includes(name);
    if (!isBeingRefused) leave(previous);
    if (!asked) cancel();
    // The app has moved on by itself, as when the address changes, so nothing has been checked.
    const isUnchecked = !asked && indexOf(name) > indexOf(previous);
    if (isUnchecked || asked?.isResumed) void catchUp({ corrects: isUnchecked });
    else dispatch({ type: "visited", names: [name] });
    if (!isBeingRefused) void recheck();
    const isUnasked = asked?.isQuiet && asked.isCorrection;
    if (!isUnasked) dispatch({ type: "moved" });
    return !asked?.isQuiet;
  }

  function withErrors(): string[] {
    const shownErrors = allErrors(engine.form);
    if (!shownErrors.length) return [];
    const all = owners();
    const indexes = new Set(shownErrors.map(({ name }) => all.indexOf(name)));
    return steps.flatMap(({ name }, index) => (indexes.has(index) ? name : []));
  }

  function leave(name: string): void {
    const isPutRight = state.refused.includes(name) && !withErrors().includes(name);
    if (isPutRight) dispatch({ type: "reopened", name });
    errors.withdraw();
  }

  return {
    get steps() {
      return steps;
    },
    get state() {
      return state;
    },
    get index() {
      return indexOf(shown);
    },
    configure(latest) {
      const isNewStep = shown !== undefined && latest.controlled !== options.controlled;
      options = latest;
      if (isNewStep) dispatch({ type: "wanted", name: latest.controlled });
    },
    dispatch,
    add(step) {
      setSteps([...steps, step]);
      return () => setSteps(steps.filter((other) => other !== step));
    },
    owners,
    withErrors,
    async goTo(name) {
      if (indexOf(name) > indexOf(shown)) await advance(name);
      else if (indexOf(name) >= 0) open(name);
    },
    next: () => advance(),
    back: () => open(steps[indexOf(shown) - 1]?.name),
    force,
    resume,
    arrive,
    catchUp,
    recheck,
    hasLostRule: errors.hasLostRule,
    cancel,
    forgetErrors: errors.forget,
  };
}
