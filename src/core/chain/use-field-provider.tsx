"use client";

import { useEffect, useId, useMemo, useState, type ReactElement } from "react";
import type { ControllerFieldState, ControllerProps, UseControllerReturn } from "react-hook-form";
import { ChainField } from "./chain-field";
import { chainOf, type ChainState, type Focusable } from "./chain-state";
import { FieldContext, type FieldContextValue, type FieldExtras } from "./context";
import { useLayoutEffect } from "./environment";
import { messagesOf } from "./error-messages";
import { focusHandle } from "./focus";
import { linksOf, NO_LINKS } from "./links";

type FieldRef = (target: Focusable | null) => void;

/** The `field.ref` that the app gets: it keeps the element, and passes on a handle for it. */
function connect(chain: ChainState, mounted: ChainField, controllerRef: FieldRef): FieldRef {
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

/** Renders a field from its controller's state, and hands that state to the parts as context. */
export function useFieldProvider(
  { control, name, render }: ControllerProps,
  controller: UseControllerReturn,
  extras?: FieldExtras,
): ReactElement {
  // React Hook Form changes its error trees in place, which memoized code would not notice.
  "use no memo";
  const chain = chainOf(control!);
  const { field, fieldState, formState } = controller;
  // A reset drops what React Hook Form knew of the field, and makes this a new function.
  const { ref: controllerRef } = field;
  const mounted = useMemo(() => new ChainField(name), [name]);
  const ref = useMemo(
    () => connect(chain, mounted, controllerRef),
    [chain, mounted, controllerRef],
  );
  const ownField = useMemo(() => ({ ...field, ref }), [field, ref]);

  useLayoutEffect(() => {
    chain.fields.add(mounted);
    return () => chain.fields.delete(mounted);
  }, [chain, mounted]);

  const children = render({ field: ownField, fieldState, formState });
  // After each new output, because the control may come later than its field.
  useEffect(
    () => offerHandle(chain, mounted, controllerRef),
    [chain, mounted, controllerRef, children],
  );

  const id = useId();
  const [reported, reporter] = useState(NO_LINKS);
  const { disabled } = field;
  const value = useMemo((): FieldContextValue => {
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
  }, [chain, name, fieldState, mounted, extras, disabled, children, id, reported]);
  return <FieldContext.Provider value={value}>{children}</FieldContext.Provider>;
}
