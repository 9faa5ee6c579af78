"use client";

import { useEffect, type ReactElement, type ReactNode } from "react";
import type { Control } from "react-hook-form";
import { dotted } from "../hook-form/names";

/** Starts to note the names that are registered, and returns what stops that. */
function noteRegistrations(control: Control, names: Set<string>): () => void {
  const { register } = control;
  control.register = (name, options) => {
    names.add(dotted(name));
    return register(name, options);
  };
  return () => void (control.register = register);
}

const stops = new WeakMap<Set<string>, () => void>();

function Effect({ run }: { run: () => void }): null {
  useEffect(() => run());
  return null;
}

/**
 * A `Controller` around a control with no `name` leaves no trace on the page. It does register in
 * an effect, and effects run in the order of the tree, so what is registered between the first
 * child's and the last child's is inside.
 */
export function ControllerClaims({
  control,
  names,
  children,
}: {
  control: Control;
  /** Gets the names. */
  names: Set<string>;
  children: ReactNode;
}): ReactElement {
  // The two effects must run again whenever the children may have changed.
  "use no memo";
  return (
    <>
      <Effect run={() => void stops.set(names, noteRegistrations(control, names))} />
      {children}
      <Effect run={() => stops.get(names)?.()} />
    </>
  );
}
