"use client";

import {
  useEffect,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ComponentProps,
  type ReactElement,
} from "react";
import { useDraftExtra } from "../drafts/extras";
import { VISUALLY_HIDDEN } from "../feedback/visually-hidden";
import { useEngine, useHasScripts } from "../form/use-engine";
import { useStrings } from "../settings/provider";
import { stepStrings } from "../strings/steps";
import { DefaultButton } from "../submit/default-button";
import { BeforeScripts } from "./before-scripts";
import { followForm } from "./follow-form";
import { StepsContext } from "./steps-context";
import { createStepsModel, type StepsSnapshot } from "./steps-model";
import { currentStep, FIRST_STATE } from "./steps-state";
import { takeOver } from "./take-over";
import { writtenSteps } from "./written-steps";

export interface FormStepsProps extends ComponentProps<"div"> {
  /** The name of the open step, if your app keeps it, as in the URL. `null` is the first step. */
  step?: string | null;
  /** Gets the name of the step to open. With `replace`, the person did not ask for it, so add no entry to the history. */
  onStepChange?: (step: string, options?: { replace: true }) => void;
  /** For a Content Security Policy that allows a `<style>` only by its nonce. */
  nonce?: string;
}

/** Focuses a step's heading, and scrolls to the top of the steps if that has left the window. */
function focusStep(step: HTMLElement, root: HTMLElement): void {
  const heading = step.querySelector<HTMLElement>("[data-step-heading]") ?? step;
  if (root.getBoundingClientRect().top < 0) root.scrollIntoView?.();
  heading.focus();
}

/** Shows a form one step at a time. Without scripts, it is one long page. */
export function FormSteps({
  step,
  onStepChange,
  nonce,
  ref,
  children,
  ...props
}: FormStepsProps): ReactElement {
  const engine = useEngine("FormSteps");
  const id = useId();
  const { stepPosition } = useStrings(stepStrings);
  const root = useRef<HTMLDivElement>(null);
  const [snapshot, setSnapshot] = useState<StepsSnapshot>({ state: FIRST_STATE });
  const model = useMemo(() => createStepsModel(engine, setSnapshot), [engine]);
  const [wasServed] = useState(!useHasScripts());
  useImperativeHandle(ref, () => root.current!);

  const { state, steps: mounted } = snapshot;
  const steps = useMemo(() => mounted ?? writtenSteps(children), [mounted, children]);
  const controlled = step === null ? "" : step;
  const names = useMemo(() => steps.map(({ name }) => name), [steps]);
  const current = useMemo(() => currentStep(state, names, controlled), [state, names, controlled]);
  const hasMounted = !!mounted;
  const isServed = wasServed && !state.hasStarted;
  const index = names.indexOf(current!);
  const news = state.hasMoved && steps[index];

  useLayoutEffect(() => model.configure({ controlled, onStepChange }));
  useLayoutEffect(() => followForm(engine, model), [engine, model]);
  useLayoutEffect(() => {
    if (!hasMounted || current === undefined) return;
    const movesFocus = model.arrive(current);
    // The errors of the step that has closed are now out of sight.
    engine.feedback.placement.refresh();
    const opened = model.steps[model.index];
    if (opened && movesFocus) focusStep(opened.element, root.current!);
  }, [engine, model, hasMounted, current]);
  useEffect(() => {
    if (!hasMounted) return;
    takeOver(engine, model, root.current!);
    return model.cancel;
  }, [engine, model, hasMounted]);
  useDraftExtra(engine, "step", current, (stored, isRepeat) => {
    const hasMovedOn = isRepeat && model.state.hasMoved;
    if (typeof stored === "string" && !hasMovedOn) model.resume(stored);
  });

  const context = useMemo(
    () => ({ engine, model, id, state, steps, current, isServed }),
    [engine, model, id, state, steps, current, isServed],
  );
  return (
    <div data-slot="form-steps" {...props} ref={root} data-steps={id}>
      {isServed && <BeforeScripts engine={engine} id={id} step={controlled} nonce={nonce} />}
      {/* Or Enter would press whatever submit button comes first, even on a hidden step. */}
      {!isServed && current !== names.at(-1) && <DefaultButton />}
      <StepsContext value={context}>{children}</StepsContext>
      <span data-slot="form-steps-status" aria-live="polite" style={VISUALLY_HIDDEN}>
        {news ? `${stepPosition(index + 1, steps.length)}: ${news.label}` : ""}
      </span>
    </div>
  );
}
