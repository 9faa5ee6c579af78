"use client";

import { useEffect, useRef, useState, type RefObject } from "react";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import type { ButtonElementProps } from "../support/types";
import { useStableCallback } from "../support/use-stable-callback";

const HOLD_MS = 400;
const REPEAT_MS = 80;

type Direction = 1 | -1;

/** For two buttons that lower and raise the number. The keyboard has the arrow keys instead. */
export interface Steppers {
  downButtonProps: ButtonElementProps;
  upButtonProps: ButtonElementProps;
}

export interface SteppersOptions {
  inputRef: RefObject<HTMLInputElement | null>;
  disabled?: boolean;
  canStep: (direction: Direction) => boolean;
  step: (direction: Direction) => void;
}

/** A click is one step, and a button that is held down goes on stepping. */
export function useSteppers({ inputRef, disabled, canStep, step }: SteppersOptions): Steppers {
  const strings = useStrings(richFieldStrings);
  const [held, setHeld] = useState<Direction>();
  const hasRepeated = useRef(false);
  const stepLatest = useStableCallback(step);
  // A button that is disabled while it is held hears of no release.
  if (held && disabled) setHeld(undefined);

  useEffect(() => {
    if (!held) return;
    let timer = setTimeout(function repeat() {
      hasRepeated.current = true;
      stepLatest(held);
      timer = setTimeout(repeat, REPEAT_MS);
    }, HOLD_MS);
    return () => clearTimeout(timer);
  }, [held, stepLatest]);

  const press = useStableCallback((direction: Direction, pointerType: string) => {
    // A finger leaves the focus alone, which would bring up the phone's keyboard.
    if (pointerType === "mouse") inputRef.current?.focus();
    hasRepeated.current = false;
    setHeld(direction);
  });
  const click = useStableCallback((direction: Direction) => {
    if (!hasRepeated.current) step(direction);
    hasRepeated.current = false;
  });
  const release = (): void => setHeld(undefined);

  const buttonProps = (direction: Direction, label: string): ButtonElementProps => ({
    type: "button",
    tabIndex: -1,
    disabled,
    "aria-label": label,
    "aria-disabled": !canStep(direction) || undefined,
    onMouseDown: (event) => event.preventDefault(),
    onPointerDown(event) {
      if (event.button === 0) press(direction, event.pointerType);
    },
    onPointerUp: release,
    onPointerLeave: release,
    onPointerCancel: release,
    onClick: () => click(direction),
  });

  return {
    downButtonProps: buttonProps(-1, strings.stepDown),
    upButtonProps: buttonProps(1, strings.stepUp),
  };
}
