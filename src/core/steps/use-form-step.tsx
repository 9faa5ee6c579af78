"use client";

import {
  useContext,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ComponentProps,
  type ElementType,
  type ReactNode,
} from "react";
import { HiddenBranch } from "../fields/form-when";
import { RootContext } from "../fields/root-context";
import { ControllerClaims } from "./controller-claims";
import { StepPlaceContext, useStepsContext } from "./steps-context";

export interface FormStepProps extends ComponentProps<"div"> {
  /** Tells this step from the others, in `step` and in a draft. It is no name of the schema. */
  name: string;
  /** The step's heading, and its entry in the list of steps. */
  label: string;
  /** A sentence beneath the heading. */
  description?: ReactNode;
  /** The level of the heading. @default 2 */
  headingLevel?: 1 | 2 | 3 | 4 | 5;
  /** Leaves the step out. Its fields are neither validated nor posted, so the schema must allow them to be missing. */
  skip?: boolean;
}

export interface FormStepState {
  /** If the step is skipped, draw only `content`, which is then out of sight. */
  isSkipped: boolean;
  /** Your props and the wiring, for the step's box. Your styles must leave `hidden` in force. */
  stepProps: ComponentProps<"div">;
  /** The heading's element, at the level that was asked for. */
  Heading: ElementType;
  /** The heading takes focus when the step opens. */
  headingProps: ComponentProps<"h2">;
  /** Missing if there is no description. */
  descriptionProps?: ComponentProps<"p">;
  /** Draw this in place of the children. */
  content: ReactNode;
}

/** FormStep's behaviour, for markup of your own. */
export function useFormStep({
  name,
  label,
  description,
  headingLevel = 2,
  skip,
  ref,
  children,
  ...props
}: FormStepProps): FormStepState {
  const { engine, model, current, isServed } = useStepsContext("FormStep");
  const isInHiddenBranch = !!useContext(RootContext).isHidden;
  const isSkipped = isInHiddenBranch || !!skip;
  const id = useId();
  const box = useRef<HTMLDivElement>(null);
  const [claims] = useState(() => new Set<string>());
  const place = useMemo(() => ({ name, headingLevel }), [name, headingLevel]);
  useImperativeHandle(ref, () => box.current!);
  useLayoutEffect(
    () => (isSkipped ? undefined : model.add({ name, label, element: box.current!, claims })),
    [model, isSkipped, name, label, claims],
  );

  function drawContent(): ReactNode {
    if (isInHiddenBranch) return children;
    if (skip) return engine.settings && <HiddenBranch engine={engine}>{children}</HiddenBranch>;
    return (
      <StepPlaceContext value={place}>
        <ControllerClaims control={engine.form.control} names={claims}>
          {children}
        </ControllerClaims>
      </StepPlaceContext>
    );
  }

  const descriptionId = description ? `${id}-description` : undefined;
  const stepProps = {
    "data-slot": "form-step",
    role: "group",
    "aria-labelledby": `${id}-heading`,
    ...props,
    ref: box,
    "data-step": name,
    // In the server's HTML, CSS hides the other steps, and only if scripts are on their way.
    hidden: !isServed && current !== undefined && current !== name,
  };
  const headingProps = {
    "data-slot": "form-step-heading",
    "data-step-heading": "",
    id: `${id}-heading`,
    "aria-describedby": descriptionId,
    tabIndex: -1,
    children: label,
  };
  const descriptionProps = {
    "data-slot": "form-step-description",
    id: descriptionId,
    children: description,
  };
  return {
    isSkipped,
    stepProps,
    Heading: `h${headingLevel}`,
    headingProps,
    descriptionProps: description ? descriptionProps : undefined,
    content: drawContent(),
  };
}
