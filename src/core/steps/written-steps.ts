import { Children, Fragment, isValidElement, type ElementType, type ReactNode } from "react";

export interface WrittenStep {
  name: string;
  label: string;
}

const stepTypes = new WeakSet<object>();

/**
 * Says that your own component is a step, with FormStep's `name`, `label` and `skip`. The server's
 * HTML then has it in the list of steps. An unmarked one joins the list once it mounts.
 */
export function markFormStep(component: ElementType): void {
  stepTypes.add(component as object);
}

/** Finds the steps in FormSteps' own JSX, before any effect has run. */
export function writtenSteps(children: ReactNode): WrittenStep[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<WrittenStep & { skip?: boolean; children?: ReactNode }>(child)) return [];
    const { type, props } = child;
    if (type === Fragment || typeof type === "string") return writtenSteps(props.children);
    return stepTypes.has(type) && !props.skip ? { name: props.name, label: props.label } : [];
  });
}
