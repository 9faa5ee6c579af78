/** Where a person is in a form's steps. Steps are known by their names. */
export interface StepsState {
  /** The step that was last asked for. Without one, the first is open. */
  wanted?: string;
  /** A value of the app's `step` that `wanted` overrules, until the app has caught up. */
  overruled?: string;
  visited: readonly string[];
  /** The steps that have passed their check, and have not been edited since. */
  done: readonly string[];
  /** The steps that failed their last check. */
  refused: readonly string[];
  isChecking: boolean;
  /** Scripts have taken over from the server's HTML. */
  hasStarted?: boolean;
  /** The person has changed steps, so that the open one is news. */
  hasMoved?: boolean;
}

export type StepsEvent =
  | { type: "started" }
  | { type: "moved" }
  | { type: "wanted"; name: string | undefined; overruled?: string }
  /** The person has been to these steps, now or in an earlier visit. */
  | { type: "visited"; names: readonly string[] }
  | { type: "checkStarted" }
  | { type: "checkEnded" }
  | { type: "passed"; name: string }
  | { type: "refused"; name: string }
  /** A step that was refused has been put right, or one that was done has been edited. */
  | { type: "reopened"; name: string }
  | { type: "restarted" };

export const FIRST_STATE: StepsState = { visited: [], done: [], refused: [], isChecking: false };

const including = (names: readonly string[], more: readonly string[]): string[] => [
  ...new Set([...names, ...more]),
];

function unmarked(state: StepsState, name: string): StepsState {
  const isOther = (other: string): boolean => other !== name;
  return { ...state, done: state.done.filter(isOther), refused: state.refused.filter(isOther) };
}

export function transition(state: StepsState, event: StepsEvent): StepsState {
  switch (event.type) {
    case "started":
      return { ...state, hasStarted: true };
    case "moved":
      return { ...state, hasMoved: true };
    case "wanted":
      return { ...state, wanted: event.name, overruled: event.overruled };
    case "visited":
      return { ...state, visited: including(state.visited, event.names) };
    case "checkStarted":
      return { ...state, isChecking: true };
    case "checkEnded":
      return { ...state, isChecking: false };
    case "passed":
      return {
        ...unmarked(state, event.name),
        visited: including(state.visited, [event.name]),
        done: including(state.done, [event.name]),
      };
    case "refused":
      return { ...unmarked(state, event.name), refused: including(state.refused, [event.name]) };
    case "reopened":
      return unmarked(state, event.name);
    case "restarted":
      return { ...state, ...FIRST_STATE };
  }
}

/** The step to show. `controlled` is the app's `step`, where `""` stands for the first. */
export function currentStep(
  state: StepsState,
  names: readonly string[],
  controlled?: string,
): string | undefined {
  const isOurs = controlled === undefined || controlled === state.overruled;
  const wanted = isOurs ? state.wanted : controlled;
  if (!wanted) return names[0];
  if (names.includes(wanted)) return wanted;
  // The step is skipped, or there never was one of that name.
  return names.find((name) => !state.done.includes(name)) ?? names.at(-1);
}
