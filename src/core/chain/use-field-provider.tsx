"use client";

import { useEffect, useId, useMemo, useState, type ReactElement } from "react";
import type {
  ControllerFieldState,
  ControllerProps,
  ControllerRenderProps,
  UseControllerReturn,
} from "react-hook-form";
import { ChainField } from "./chain-field";
import { chainOf, type ChainState, type Focusable } from "./chain-state";
import { FieldContext, type FieldContextValue, type FieldExtras } from "./context";
import { useLayoutEffect } from "./environment";
import { messagesOf } from "./error-messages";
import { focusHandle } from "./focus";
import { linksOf, NO_LINKS } from "./links";

export type FieldRef = (target: Focusable | null) => void;

/** The `field.ref` that the app gets: it keeps the element, and passes on a handle for it. */
export function connect(chain: ChainState, mounted: ChainField, controllerRef: FieldRef): FieldRef {
  return (own) => {
    mounted.own = own;
    if (own) controllerRef(focusHandle(chain, mounted));
  };
}

/** Lets React Hook Form focus a control that took no ref, unless that could replace its own. */
function offerHandle(chain: ChainState, mounted: ChainField, controllerRef: FieldRef): void {
  if (mounted.own) return;
  mounted.offerFocus = () => controllerRef(focusHandle(chain, mounted));
  if (mounted.element && !mounted.mayBeRegistered()) mounted.offerFocus();
}

/** Only what is set, so that a control's own `data-disabled` is not overwritten. */
function stateAttributes(fieldState: ControllerFieldState, disabled?: boolean): Record<string, ""> {
  const state: Record<string, ""> = {};
  if (fieldState.error) state["data-invalid"] = "";
  if (fieldState.isTouched) state["data-touched"] = "";
  if (fieldState.isDirty) state["data-dirty"] = "";
  if (disabled) state["data-disabled"] = "";
  return state;
}

/** Renders a field from the state of its `useController`. */
export function useControlledField(
  { control, name, render }: ControllerProps,
  { field, fieldState, formState }: UseControllerReturn,
  extras?: FieldExtras,
): ReactElement {
  // React Hook Form changes its error trees in place, which memoized code would not notice.
  "use no memo";
  const chain = chainOf(control!);
  // A reset drops what React Hook Form knew of the field, and makes this a new function.
  const { ref: controllerRef } = field;
  const mounted = useMemo(() => new ChainField(name), [name]);
  const ref = useMemo(
    () => connect(chain, mounted, controllerRef),
    [chain, mounted, controllerRef],
  );
  const ownField = useMemo(() => ({ ...field, ref }), [field, ref]);
  const children = render({ field: ownField, fieldState, formState });
  return useFieldProvider(chain, mounted, field, fieldState, children, extras);
}

/** Hands a field's state to the parts in `children`. `ref` is the one that React Hook Form gave. */
export function useFieldProvider(
  chain: ChainState,
  mounted: ChainField,
  { ref: controllerRef, disabled }: Pick<ControllerRenderProps, "ref" | "disabled">,
  fieldState: ControllerFieldState,
  children: ReactElement,
  extras?: FieldExtras,
): ReactElement {
  "use no memo";
  useLayoutEffect(() => {
    chain.fields.add(mounted);
    return () => chain.fields.delete(mounted);
  }, [chain, mounted]);

  // After each new output, because the control may come later than its field.
  useEffect(
    () => offerHandle(chain, mounted, controllerRef),
    [chain, mounted, controllerRef, children],
  );

  const id = useId();
  const [reported, reporter] = useState(NO_LINKS);
  const value = useMemo((): FieldContextValue => {
    const { name } = mounted;
    const { error } = fieldState;
    const messages = error ? messagesOf(chain, name, error, extras?.fallback) : [];
    return {
      name,
      fieldState,
      mounted,
      extras,
      messages,
      live: error && (chain.speaker ?? name) !== name ? "off" : "polite",
      state: stateAttributes(fieldState, disabled),
      links: linksOf(children, id, messages.length > 0, reported, reporter),
    };
  }, [chain, fieldState, mounted, extras, disabled, children, id, reported]);
  return <FieldContext.Provider value={value}>{children}</FieldContext.Provider>;
}
