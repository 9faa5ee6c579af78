import { announce } from "./announce";
import type { ChainState, MountedField } from "./chain-state";
import { messagesOf } from "./error-messages";
import { elementOf, focusField, hasFocus, invalidFields, openDetailsAround } from "./focus";

export interface FocusedField {
  field: MountedField;
  /** Its errors, or "". */
  text: string;
}

export function focusedField(chain: ChainState): FocusedField | undefined {
  const field = Array.from(chain.fields).find((one) => hasFocus(elementOf(one)));
  if (!field) return undefined;
  const { error } = chain.control.getFieldState(field.name);
  return { field, text: messagesOf(chain, field.name, error).join("\n") };
}

/** What React Hook Form would focus for an invalid field, going by the ref in its error. */
function focusTarget({ control }: ChainState, field: MountedField): "input" | "handle" | "none" {
  const ref = control.getFieldState(field.name).error?.ref;
  if (ref && "type" in ref) return "input";
  // An error with no ref says nothing, and a handle must never replace a registered input.
  return !ref || ref.focus ? "handle" : "none";
}

/** Says a field's error again, in the words on the page, which the app may have translated. */
function repeatError({ field, text }: FocusedField): () => void {
  const words = [field.label?.()?.textContent, field.message?.()?.textContent ?? text];
  return announce(elementOf(field)!, words.filter(Boolean).join(": "));
}

/**
 * Sees that the first error on the page gets focus and is said once. React Hook Form has focused
 * once by now, and does so again on a timer. Returns a function that ends an announcement, if any.
 */
export function endSubmit(chain: ChainState, before?: FocusedField): (() => void) | undefined {
  const invalid = invalidFields(chain);
  const [first] = invalid;
  const focused = focusedField(chain);
  const hasMoved = focused?.field !== before?.field;
  // A registered input is focused without our handle, and so in the order of registration.
  const isOutOfOrder = focused && hasMoved && focusTarget(chain, focused.field) === "input";

  if (first) {
    openDetailsAround(elementOf(first));
    if (focusTarget(chain, first) === "none") first.offerFocus?.();
    // A screen reader reads the focused field's error as its description.
    chain.speaker ??= chain.focusing || focused?.text ? "" : first.name;
  }
  setTimeout(() => {
    if (isOutOfOrder && hasFocus(elementOf(focused.field))) invalid.some(focusField);
    chain.focusing = chain.speaker = undefined;
  });

  // With the same focus and the same message, a screen reader would say nothing.
  const isRepeat = focused?.text && !hasMoved && focused.text === before?.text;
  return isRepeat ? repeatError(focused) : undefined;
}
