import type { UseControllerReturn } from "react-hook-form";
import type { Adapter } from "../hook-form/adapter";

type FormState = UseControllerReturn["formState"];

/**
 * The `formState` of a field's render function. Few fields read it, so this notes which keys are
 * read, and only a field that has read any gets a subscription: a `StateRelay`.
 */
export class FormStateTap implements ProxyHandler<FormState> {
  /** What the field is given. It is a new object for each state that is relayed. */
  view: FormState;
  keys?: Set<keyof FormState>;
  /** Has the field render again. */
  wake?: () => void;
  private readonly adapter: Adapter;
  private relayed?: FormState;

  constructor(adapter: Adapter) {
    this.adapter = adapter;
    this.view = new Proxy(adapter.state, this);
  }

  get(_: FormState, key: keyof FormState): unknown {
    // This is during a render, so the field must hear of it afterwards.
    if (!this.keys && this.wake) queueMicrotask(this.wake);
    (this.keys ??= new Set()).add(key);
    return (this.relayed ?? this.adapter.state)[key];
  }

  relay(state: FormState): void {
    this.relayed = state;
    this.view = new Proxy(state, this);
    this.wake?.();
  }
}
