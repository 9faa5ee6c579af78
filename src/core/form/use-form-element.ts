"use client";

import { useMemo, useState, type RefCallback } from "react";
import { adoptEarlyInput, keepTextareas } from "./adopt-early-input";
import { writeState } from "./form-data";
import { plainElements } from "./posted-values";
import type { FormStore } from "./store";
import { useHasScripts } from "./use-store";

/** Resets the state, and by hand the plain inputs: the browser's reset would undo React's. */
export function resetForm(store: FormStore): void {
  for (const input of plainElements(store)) {
    if (input instanceof HTMLSelectElement) {
      for (const option of input.options) option.selected = option.defaultSelected;
    } else if (input.type === "checkbox" || input.type === "radio") {
      input.checked = input.defaultChecked;
    } else if ("defaultValue" in input) input.value = input.defaultValue;
  }
  store.form.reset(undefined, { keepValues: false, keepDirtyValues: false });
}

function connectElement(store: FormStore, element: HTMLFormElement): () => void {
  function onFormData({ formData }: FormDataEvent): void {
    // Whatever has been disabled since the press is still part of this submit.
    const missing = [...(store.sending?.data ?? [])].filter(([name]) => !formData.has(name));
    for (const [name, value] of missing) formData.append(name, value);
    writeState(store, formData);
  }
  // React resets the form after a button's own `formAction`, which would wipe what was typed.
  const onReset = (event: Event): unknown => store.sending && event.preventDefault();

  store.element = element;
  element.addEventListener("formdata", onFormData);
  element.addEventListener("reset", onReset);
  return () => {
    store.element = null;
    element.removeEventListener("formdata", onFormData);
    element.removeEventListener("reset", onReset);
  };
}

function createRef(
  store: FormStore,
  id: string,
  isHydrating: boolean,
): RefCallback<HTMLFormElement> {
  let restore = isHydrating && keepTextareas(document.querySelector(`[data-form="${id}"]`));
  return (element: HTMLFormElement) => {
    if (restore) {
      restore();
      restore = false;
      adoptEarlyInput(store, element);
    }
    return connectElement(store, element);
  };
}

/** Ties the `<form>` to the state: it takes over early input, and posts what the state holds. */
export function useFormElement(store: FormStore, id: string): RefCallback<HTMLFormElement> {
  const [isHydrating] = useState(!useHasScripts() && typeof document !== "undefined");
  return useMemo(() => createRef(store, id, isHydrating), [store, id, isHydrating]);
}
