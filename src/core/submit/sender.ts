import type { Engine } from "../form/engine";
import type { SubmitHost, SubmitOptions } from "./run-submit";

/** How a FormRoot sends its form. */
export interface Sender {
  options: SubmitOptions;
  hostOf: (element: HTMLFormElement) => SubmitHost;
}

/** Each form's sender as of its last render. It outlasts the FormRoot, for a save on leaving. */
export const senders: WeakMap<Engine, Sender> = new WeakMap();
