"use client";

import { createContext, useContext, useState, type ComponentProps, type Context } from "react";
import type { Engine } from "../form/engine";
import { useEngine, useEngineValue, useHasScripts } from "../form/use-engine";
import { allErrors } from "../hook-form/errors";
import { useStrings } from "../settings/provider";
import { formStrings } from "../strings/form";
import { labelOf, namedMessage } from "./error-words";
import { isUnseen, type PlacedError } from "./placement";
import { useErrorPart, usePlaced } from "./use-placed";

export type FormErrorProps = ComponentProps<"p">;

export interface FormErrorState {
  /** The errors of the form as a whole, and those of fields that cannot be seen, with their labels. */
  messages: string[];
  /** Your props and the wiring, for an element that stays mounted while it is empty. */
  errorProps: FormErrorProps;
  /** Put this on the element around the text, so that the same words are read out again. */
  textKey: number;
}

/** True inside what FormRoot draws for the errors that no other part shows. */
export const FallbackContext: Context<boolean> = createContext(false);

/** For the server's HTML, which knows only which parts have been drawn so far. */
function servedErrors(
  { form, settings, feedback: { served } }: Engine,
  isFallback: boolean,
): PlacedError[] {
  const errors = allErrors(form);
  if (!isFallback) return errors.filter(({ name }) => !name);
  if (served.has("summary")) return [];
  return errors.filter(({ name }) =>
    name ? settings && !served.shows(name) : !served.has("formError"),
  );
}

export function useUnseenErrors(
  engine: Engine,
  isFallback: boolean,
): { errors: PlacedError[]; hasSummary: boolean } {
  "use no memo";
  const { served } = engine.feedback;
  const hasScripts = useHasScripts();
  const placed = usePlaced(engine);
  const [first] = useState(() => {
    if (!hasScripts && !isFallback) served.add("formError");
    const errors = hasScripts && isFallback ? [] : servedErrors(engine, isFallback);
    return { errors, hasSummary: served.has("summary") };
  });
  if (!placed) return first;
  const isShownElsewhere = isFallback && placed.hasErrorPart;
  return {
    errors: isShownElsewhere ? [] : placed.errors.filter(isUnseen),
    hasSummary: placed.hasSummary,
  };
}

/** FormError's behaviour, for markup of your own. */
export function useFormError(props: FormErrorProps = {}): FormErrorState {
  "use no memo";
  const engine = useEngine("FormError");
  const strings = useStrings(formStrings);
  const isFallback = useContext(FallbackContext);
  useErrorPart(engine, !isFallback);
  const { errors, hasSummary } = useUnseenErrors(engine, isFallback);
  const textKey = useEngineValue(engine, () => engine.feedback.showings);

  function textOf(error: PlacedError): string {
    if (!error.name) return error.message || strings.submitFailed;
    return namedMessage(labelOf(engine, error), error.message || strings.invalid, strings);
  }

  // Where there is a summary, it speaks for the whole form.
  const errorProps = {
    "data-slot": "form-error",
    role: hasSummary ? undefined : "alert",
    ...props,
  };
  return { messages: [...new Set(errors.map(textOf))], errorProps, textKey };
}
