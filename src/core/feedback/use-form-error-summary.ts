"use client";

import {
  useContext,
  useId,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ComponentProps,
  type ElementType,
  type MouseEvent,
  type ReactNode,
} from "react";
import { RootContext } from "../fields/root-context";
import { useEngine, useEngineValue, useHasScripts } from "../form/use-engine";
import { useStrings } from "../settings/provider";
import { formStrings, summaryStrings } from "../strings/form";
import { namedMessage } from "./error-words";
import { keyOf, placedEntries, servedEntries, type Entry } from "./summary-entries";
import { useErrorPart, usePlaced } from "./use-placed";

export interface FormErrorSummaryProps extends ComponentProps<"div"> {
  /** Replaces "There is a problem". */
  heading?: ReactNode;
  /** The level of the heading. @default 2 */
  headingLevel?: 2 | 3 | 4;
}

export interface ErrorSummaryEntry {
  key: string;
  message: string;
  /** The field's label, once scripts run. An error of the whole form has none. */
  label?: string;
  /** The label as it stands before the message, with the language's own colon: "Email: ". */
  prefix?: string;
  /** For a link that takes the person to the field. */
  linkProps?: { href: string; onClick: (event: MouseEvent) => void };
}

export interface FormErrorSummaryState {
  /** In the order of the page. While there are none, draw nothing. */
  entries: ErrorSummaryEntry[];
  /** Your props and the wiring, for the box that takes focus. */
  summaryProps: ComponentProps<"div">;
  /** The heading's element, at the level that was asked for. */
  Heading: ElementType;
  headingProps: { id: string; children: ReactNode };
  listProps: { id: string };
}

/** FormErrorSummary's behaviour, for markup of your own. */
export function useFormErrorSummary({
  heading,
  headingLevel = 2,
  ref,
  ...props
}: Omit<FormErrorSummaryProps, "children"> = {}): FormErrorSummaryState {
  "use no memo";
  const engine = useEngine("FormErrorSummary");
  const { feedback, submission } = engine;
  const strings = useStrings(formStrings);
  const { errorSummaryTitle } = useStrings(summaryStrings);
  const rootId = useContext(RootContext).id;
  const hasScripts = useHasScripts();
  const id = useId();
  const element = useRef<HTMLDivElement>(null);
  useErrorPart(engine, true, element);
  useImperativeHandle(ref, () => element.current!);

  const [served] = useState(() => {
    if (hasScripts) return [];
    feedback.served.add("summary");
    return servedEntries(engine, rootId);
  });
  const placed = usePlaced(engine);
  const hasFailed = useEngineValue(engine, () => submission.state.hasFailed);
  const entries = useMemo(
    () => (!hasFailed ? [] : placed ? placedEntries(engine, placed.errors) : served),
    [engine, hasFailed, placed, served],
  );

  function toEntry(entry: Entry): ErrorSummaryEntry {
    const { name, target, label } = entry;
    const key = keyOf(entry);
    const message = entry.message || (name ? strings.invalid : strings.submitFailed);
    function onClick(event: MouseEvent): void {
      event.preventDefault();
      feedback.goTo(name);
    }
    const linkProps = target ? { href: `#${encodeURIComponent(target)}`, onClick } : undefined;
    // With no field to look at, the words themselves must say which is meant.
    if (entry.isUnmounted)
      return { key, message: namedMessage(label!, message, strings), linkProps };
    return { key, message, label, prefix: label && strings.namedError(label, ""), linkProps };
  }

  // A screen reader reads the list once and in order as the description of the box that takes
  // focus. An alert that appears at the same moment is lost, or scrambled.
  const summaryProps = {
    "data-slot": "form-error-summary",
    role: "group",
    "aria-labelledby": `${id}-heading`,
    "aria-describedby": `${id}-list`,
    tabIndex: -1,
    // The only way to move focus without scripts.
    autoFocus: true,
    ...props,
    ref: element,
  };
  return {
    entries: entries.map(toEntry),
    summaryProps,
    Heading: `h${headingLevel}`,
    headingProps: { id: `${id}-heading`, children: heading ?? errorSummaryTitle },
    listProps: { id: `${id}-list` },
  };
}
