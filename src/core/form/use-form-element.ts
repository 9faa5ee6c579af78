"use client";

import { useMemo, useState, type RefCallback } from "react";
import { adoptEarlyInput, keepTextareas } from "../fields/early-input";
import type { Engine } from "./engine";
import { connectElement } from "./form-element";
import { useHasScripts } from "./use-engine";

function createRef(engine: Engine, id: string, isHydrating: boolean): RefCallback<HTMLFormElement> {
  let restore = isHydrating && keepTextareas(document.querySelector(`[data-form="${id}"]`));
  return (element: HTMLFormElement) => {
    const disconnect = connectElement(engine, element);
    engine.adapter.open();
    if (restore) {
      restore();
      restore = false;
      adoptEarlyInput(engine.form, engine.fields, engine.settings?.schema);
    }
    return disconnect;
  };
}

/** The ref of the `<form>`. It takes over early input, and has the form post what the state holds. */
export function useFormElement(engine: Engine, id: string): RefCallback<HTMLFormElement> {
  const [isHydrating] = useState(!useHasScripts() && typeof document !== "undefined");
  return useMemo(() => createRef(engine, id, isHydrating), [engine, id, isHydrating]);
}
