"use client";

import { useInsertionEffect, useMemo, useState, type RefCallback } from "react";
import { discardDisplacedRows, noteDisplacedRows } from "../fields/displaced-rows";
import { findServedForm } from "../fields/dom";
import { adoptEarlyInput, keepTextareas } from "../fields/early-input";
import type { Engine } from "./engine";
import { connectElement } from "./form-element";
import { useHasScripts } from "./use-engine";

/** Call this before React hydrates the form. What it returns puts right what the inputs hold. */
function prepareServedInputs(id: string): () => void {
  const form = findServedForm(document, id);
  const restoreTextareas = keepTextareas(form);
  return () => {
    restoreTextareas();
    if (form) discardDisplacedRows(form);
  };
}

function createRef(engine: Engine, isServed: boolean): RefCallback<HTMLFormElement> {
  let isAdopted = false;
  return (element: HTMLFormElement) => {
    const disconnect = connectElement(engine, element);
    engine.adapter.open();
    if (!isServed) return disconnect;
    if (!isAdopted) adoptEarlyInput(engine.form, engine.fields, engine.settings?.schema);
    isAdopted = true;
    const stopNoting = noteDisplacedRows(element);
    return () => {
      stopNoting();
      disconnect();
    };
  };
}

/** The ref of the `<form>`. It takes over early input, and has the form post what the state holds. */
export function useFormElement(engine: Engine, id: string): RefCallback<HTMLFormElement> {
  const isHydrating = !useHasScripts() && typeof document !== "undefined";
  const [correctInputs] = useState(() => (isHydrating ? prepareServedInputs(id) : undefined));
  // This kind of effect runs before those in which the fields adopt what their inputs hold.
  useInsertionEffect(() => correctInputs?.(), [correctInputs]);
  return useMemo(() => createRef(engine, !!correctInputs), [engine, correctInputs]);
}
