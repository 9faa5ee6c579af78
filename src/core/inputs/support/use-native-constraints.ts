"use client";

import type { Constraints } from "../../../schema/constraints";
import {
  useFieldConstraints,
  useHasNativeConstraints,
  useHasScripts,
  type FieldAddress,
} from "../../form";

/** The schema's rules as attributes of an input, if the form lets the browser check them. */
export function useNativeConstraints(address: FieldAddress): Constraints {
  const constraints = useFieldConstraints(address);
  const hasScripts = useHasScripts();
  if (!useHasNativeConstraints()) return {};
  // It would cut a paste short in silence, where scripts can keep the text and say what is wrong.
  return hasScripts ? { ...constraints, maxLength: undefined } : constraints;
}
