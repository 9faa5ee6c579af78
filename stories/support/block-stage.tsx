import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { forever } from "./staged-form";

/** What the pretend server does in each state that needs the form to be sent. */
const ANSWERS = {
  sending: forever,
  refused: () => ({ formErrors: ["That did not work. Check your details and try again."] }),
  sent: () => undefined,
};

export type BlockState = "default" | "filled" | "invalid" | keyof typeof ANSWERS;

/** What a block's story says of its values, among its `parameters`. */
export interface BlockParameters {
  /** Values that the block accepts. */
  sample?: object;
  /** Values that it refuses, if an empty form will not do. */
  invalid?: object;
}

interface BlockStageProps extends BlockParameters {
  state: BlockState;
  /** Draws the block with these props over its own. */
  children: (props: object) => ReactNode;
}

const PRESS_EVERY_MS = 300;
const MOST_PRESSES = 10;

/** Brings a real block into a state, as a person would: it fills the form in and sends it. */
export function BlockStage({ state, sample, invalid, children }: BlockStageProps): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [isReceived, setIsReceived] = useState(false);
  // A block that keeps a draft would otherwise reopen as the state before left it.
  const [storageKey] = useState(() => `staged-${Math.random()}`);
  const answer = ANSWERS[state as keyof typeof ANSWERS];

  useEffect(() => {
    if (isReceived || !(answer || state === "invalid")) return undefined;
    // A block that has steps takes a press for each.
    let left = state === "invalid" ? 1 : MOST_PRESSES;
    const timer = setInterval(() => {
      box.current!.querySelector("form")?.requestSubmit();
      if (--left === 0) clearInterval(timer);
    }, PRESS_EVERY_MS);
    return () => clearInterval(timer);
  }, [state, answer, isReceived]);

  function onSubmit(): unknown {
    setIsReceived(true);
    return answer();
  }

  const props = {
    ...(state !== "default" && { storageKey }),
    ...(state === "invalid" && { defaultValues: invalid }),
    ...((state === "filled" || answer) && sample && { defaultValues: sample }),
    ...(answer && { onSubmit }),
  };
  return (
    <div ref={box} data-centred>
      {children(props)}
    </div>
  );
}
