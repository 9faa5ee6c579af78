"use client";

import { Button, useFormPhase } from "formstead";
import { useId, useState, type ReactElement, type ReactNode } from "react";

interface UntilSentProps {
  /** Empties the form for another message. */
  onRestart: () => void;
  children: ReactNode;
}

const focus = (element: HTMLElement | null): void => element?.focus();

/** Shows the fields until the message has gone, and then says that it has. */
export function UntilSent({ onRestart, children }: UntilSentProps): ReactElement {
  const { succeeded } = useFormPhase();
  const [hasRestarted, setHasRestarted] = useState(false);
  if (hasRestarted && !succeeded) setHasRestarted(false);
  const isSent = succeeded && !hasRestarted;
  const id = useId();

  return (
    <>
      <div hidden={isSent} className="gap-6 not-[[hidden]]:grid">
        {children}
      </div>
      {isSent && (
        // It takes focus, because the button that had it is gone.
        <div
          ref={focus}
          tabIndex={-1}
          role="group"
          aria-labelledby={`${id}-heading`}
          aria-describedby={`${id}-text`}
          className="grid justify-items-center gap-2 py-6 text-center outline-none"
        >
          <svg
            aria-hidden
            viewBox="0 0 24 24"
            fill="none"
            stroke="currentColor"
            strokeWidth={1.5}
            className="size-10"
          >
            <circle cx={12} cy={12} r={10} />
            <path d="m7.5 12.5 3 3 6-7" />
          </svg>
          <h3 id={`${id}-heading`} className="text-lg font-semibold">
            Message sent
          </h3>
          <p id={`${id}-text`} className="text-sm text-muted-foreground">
            Thank you for writing to us.
          </p>
          <Button
            type="button"
            variant="outline"
            className="mt-2 noscript:hidden"
            onClick={() => {
              setHasRestarted(true);
              onRestart();
            }}
          >
            Write another message
          </Button>
        </div>
      )}
    </>
  );
}
