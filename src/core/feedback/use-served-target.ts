"use client";

import { useContext } from "react";
import { itemIdOf, RootContext } from "../fields/root-context";
import { useHasScripts } from "../form/use-engine";
import { dotted } from "../hook-form/names";

/** The id that the summary links to without scripts, for an input that holds part of a field. */
export function useServedTarget(name: string): string | undefined {
  const { id } = useContext(RootContext);
  const hasScripts = useHasScripts();
  return id && !hasScripts ? `${itemIdOf(id, dotted(name))}-form-item` : undefined;
}
