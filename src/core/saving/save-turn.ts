import { deferred } from "../submit/deferred";
import type { Result } from "../submit/result";
import type { Submission } from "../submit/submission";

/** An automatic save's turn at the form, which sends one thing at a time. */
export interface SaveTurn {
  nextReply: () => Promise<Result | undefined>;
  end: () => void;
}

/** Resolves when what the form is sending has ended; `undefined` if it is sending nothing. */
export function currentSend(submission: Submission): Promise<void> | undefined {
  if (submission.state.status !== "submitting") return submission.background?.ended;
  const { promise, resolve } = deferred();
  const stop = submission.on(() => submission.state.status === "submitting" || resolve());
  return promise.then(stop);
}

/** A press of a submit button during the turn is not lost: it is made again when the turn ends. */
export function takeTurn(submission: Submission, element: HTMLFormElement): SaveTurn {
  const ended = deferred();
  let answer: ((reply?: Result) => void) | undefined;
  let press: SubmitEvent | undefined;
  const background = {
    ended: ended.promise,
    onReply: (reply: Result) => answer?.(reply),
    // The commit that ends the wait may bring the reply too, a moment later.
    onIdle: () => queueMicrotask(() => answer?.()),
  };
  submission.background = background;
  const stopHolding = submission.intercept((event) => {
    press = event as SubmitEvent;
    return true;
  });

  return {
    nextReply: () => new Promise((resolve) => (answer = resolve)),
    end() {
      stopHolding();
      if (submission.background === background) submission.background = undefined;
      if (!press) return ended.resolve();
      const button = press.submitter as HTMLButtonElement | null;
      // A browser ignores a submit that is asked for while its own submit event is still running.
      setTimeout(() => {
        const submitter = button?.form === element ? button : null;
        if (element.isConnected) HTMLFormElement.prototype.requestSubmit.call(element, submitter);
        ended.resolve();
      });
    },
  };
}
