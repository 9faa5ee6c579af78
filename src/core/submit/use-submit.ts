"use client";

import {
  startTransition,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
  useTransition,
} from "react";
import { listen } from "../fields/dom";
import type { Engine } from "../form/engine";
import { runSubmit, type FormSubmitEvent, type SubmitHost, type SubmitOptions } from "./run-submit";
import { senders } from "./sender";

export interface SubmitHandlers {
  onSubmit: (event: FormSubmitEvent) => void;
  /** Says that something is at work on the post. Returns what says that it is done. */
  onBusy: () => () => void;
}

/** FormRoot's submit handler. `pending` is the router's word on whether it is at work. */
export function useSubmit(
  engine: Engine,
  options: SubmitOptions,
  pending?: boolean,
): SubmitHandlers {
  const { submission } = engine;
  const [isActing, startAction] = useTransition();
  const workers = useRef(0);
  const isReleased = useRef(false);

  const onBusy = useCallback(() => {
    workers.current++;
    return () => {
      if (--workers.current === 0) (submission.attempt ?? submission.background)?.onIdle();
    };
  }, [submission]);
  const isBusy = isActing || !!pending;
  useLayoutEffect(() => (isBusy ? onBusy() : undefined), [isBusy, onBusy]);

  // A page that comes back from the browser's cache is still waiting for the post that left it.
  useEffect(() => {
    const giveUp = ({ persisted }: PageTransitionEvent): void => {
      if (persisted) submission.attempt?.onIdle();
    };
    return listen(window, { pageshow: giveUp });
  }, [submission]);

  function hostOf(element: HTMLFormElement): SubmitHost {
    return {
      holdTransition: (until) => startAction(async () => void (await until)),
      callAction: (call) =>
        new Promise((resolve) => startTransition(() => resolve((async () => call())()))),
      release(submitter) {
        isReleased.current = true;
        HTMLFormElement.prototype.requestSubmit.call(element, submitter);
        isReleased.current = false;
      },
      isBusy: () => workers.current > 0,
    };
  }
  useLayoutEffect(() => void senders.set(engine, { options, hostOf }));

  function onSubmit(event: FormSubmitEvent): void {
    const element = event.currentTarget;
    // React passes a portalled form's submit on to the form that rendered it.
    if (event.target !== element) return;
    event.stopPropagation();
    if (isReleased.current || event.defaultPrevented) return;
    event.preventDefault();
    if (submission.attempt) return;
    if (submission.isIntercepted(event.nativeEvent)) return;

    void runSubmit(engine, event, options, hostOf(element));
  }

  return { onSubmit, onBusy };
}
