"use client";

import { useEffect, type HTMLAttributes, type LabelHTMLAttributes } from "react";
import { findPart } from "./chain-field";
import { useScope, type Scope } from "./context";
import { useLayoutEffect } from "./environment";
import { firstShown, idFor, linkWithId, report, withdraw } from "./links";
import type { PartType } from "./written-parts";

type TextProps = HTMLAttributes<HTMLElement>;
type LabelProps = LabelHTMLAttributes<HTMLLabelElement>;

/** Gives a part its id, and tells the item about it where the item's own JSX did not. */
function useLink(
  { links, field, box, isChoice }: Scope,
  type: PartType,
  props: TextProps,
  isShown: boolean,
): string | undefined {
  const id = props.id ?? (links && idFor(links, type, props.children));
  const isKnown = !!linkWithId(links?.written, id)?.isShown === isShown;
  const reporter = isKnown ? undefined : links?.reporter;
  // Not `isShown` itself, or every message would run its effect again when a submit fails.
  const isReportedShown = !isKnown && isShown;
  const mounted = type === "description" || isChoice ? undefined : field?.mounted;

  useLayoutEffect(() => {
    if (!id) return;
    const removePlace = mounted?.addPlace({ type, id, box });
    report(reporter, { type, id, isShown: isReportedShown });
    return () => {
      removePlace?.();
      withdraw(reporter, id);
    };
  }, [type, id, isReportedShown, reporter, mounted, box]);
  return id;
}

export interface FormLabelState {
  /** Your props and the wiring, to spread on a label. */
  labelProps: LabelProps;
  /** Words to add to the label, such as "(optional)", where FormRoot asks for them. */
  marker: string | undefined;
}

/** The wiring of FormLabel, for a label of your own. Pass it the label's props. */
export function useFormLabel(props: LabelProps): FormLabelState {
  const scope = useScope();
  const { field, links, box, isChoice } = scope;
  const control = firstShown(links, "control");
  // A label with a `for` of its own names what it points at, unless `for` cannot reach that.
  const namesControl = !props.htmlFor || (props.htmlFor === control?.id && !!control.isGroup);
  const id = useLink(scope, "label", props, namesControl);
  const firstLabel = links?.written.find((link) => link.type === "label");
  const isMain = !isChoice && (!firstLabel || firstLabel.id === id);

  const assumedId = control?.isAssumed ? control.id : undefined;
  const reporter = links?.reporter;
  const mounted = field?.mounted;
  useEffect(() => {
    if (!assumedId || findPart(assumedId, box, mounted)) return;
    report(reporter, { type: "control", id: assumedId, isShown: false });
  }, [assumedId, box, mounted, reporter]);

  const labelProps = {
    "data-slot": "form-label",
    "data-error": !!field?.fieldState.error,
    htmlFor: control?.isGroup ? undefined : control?.id,
    ...field?.state,
    ...props,
    id,
  };
  return { labelProps, marker: isMain ? field?.extras?.marker : undefined };
}

export interface FormDescriptionState {
  /** Your props and the wiring, to spread on the hint's element. */
  descriptionProps: TextProps;
}

/** The wiring of FormDescription, for a hint of your own. Pass it the hint's props. */
export function useFormDescription(props: TextProps): FormDescriptionState {
  const scope = useScope();
  const id = useLink(scope, "description", props, true);
  const descriptionProps = { "data-slot": "form-description", ...scope.field?.state, ...props, id };
  return { descriptionProps };
}

export interface FormMessageState {
  /** Your props and the wiring, to spread on an element that stays mounted while it is empty. */
  messageProps: TextProps;
  /** The field's errors. */
  messages: string[];
}

/** The wiring of FormMessage, for a message of your own. Pass it the message's props. */
export function useFormMessage(props: TextProps): FormMessageState {
  const scope = useScope();
  const { field } = scope;
  const messages = field?.messages ?? [];
  const hasText = messages.length > 0 || !!props.children;
  const id = useLink(scope, "message", props, hasText);
  const messageProps = {
    "data-slot": "form-message",
    "aria-live": field?.live ?? "polite",
    ...field?.state,
    ...props,
    id: hasText ? id : undefined,
  };
  return { messageProps, messages };
}
