"use client";

import {
  useContext,
  useId,
  useImperativeHandle,
  useRef,
  type ComponentProps,
  type MouseEvent,
  type ReactNode,
} from "react";
import { elementOf, focusField } from "../../core/chain/focus";
import { focusStyles } from "../controls/control-styles";
import { cn } from "../cn";
import { formStrings } from "../../core/strings/form";
import { DREW_SUMMARY, useErrorPart } from "./form-error";
import { errorsWithFields } from "../../core/form/placed-errors";
import { useStrings } from "../../core/settings/provider";
import { RootContext } from "../../core/form/root-context";
import type { FormStore } from "../../core/form/store";
import { guessEntries, readEntries } from "../../core/form/summary-entries";
import { useErrorList } from "../../core/form/use-errors";
import { useHasScripts, useStore, useStoreValue } from "../../core/form/use-store";

export interface FormErrorSummaryProps extends ComponentProps<"div"> {
  /** Replaces "There is a problem". */
  heading?: ReactNode;
  /** The level of the heading. @default 2 */
  headingLevel?: 2 | 3 | 4;
}

function goTo(store: FormStore, name: string, event: MouseEvent): void {
  const field = errorsWithFields(store).find((error) => error.name === name)?.field;
  if (!field) return;
  event.preventDefault();
  // The label first, or the control would be at the very top with its question out of sight.
  const element = elementOf(field);
  (element?.closest("[data-slot=form-item]") ?? element)?.scrollIntoView();
  focusField(field);
}

/** Lists the errors after a failed submit, in the order of the page, and takes focus. */
export function FormErrorSummary({
  heading,
  headingLevel = 2,
  className,
  children,
  ref,
  ...props
}: FormErrorSummaryProps): ReactNode {
  const store = useStore("FormErrorSummary");
  const strings = useStrings(formStrings);
  const rootId = useContext(RootContext).id;
  const hasScripts = useHasScripts();
  const headingId = useId();
  const element = useRef<HTMLDivElement>(null);
  useErrorPart(store, element);
  const entries = useErrorList(store, {
    first() {
      store.drawn.set(DREW_SUMMARY, "");
      return !hasScripts && store.hasFailed ? guessEntries(store, rootId) : [];
    },
    read: readEntries,
  });
  const isNew = useStoreValue(store, () => store.status !== "idle");
  useImperativeHandle(ref, () => element.current!);
  if (!entries.length) return null;
  const Heading = `h${headingLevel}` as const;

  // Screen readers miss an alert that takes focus as it appears, so two elements share the work.
  return (
    <div
      data-slot="form-error-summary"
      role="group"
      aria-labelledby={headingId}
      tabIndex={-1}
      // eslint-disable-next-line jsx-a11y/no-autofocus -- the only way to move focus without scripts
      autoFocus
      {...props}
      ref={element}
      className={cn("rounded-md border-2 border-destructive p-4 text-sm", focusStyles, className)}
    >
      {/* Once the person is correcting, each shorter list would be read out again. */}
      <div
        data-slot="form-error-summary-alert"
        role="alert"
        aria-live={isNew ? undefined : "off"}
        className="grid gap-2"
      >
        <Heading
          data-slot="form-error-summary-heading"
          id={headingId}
          className="m-0 text-base font-semibold"
        >
          {heading ?? strings.errorSummaryTitle}
        </Heading>
        {children}
        <ul
          data-slot="form-error-summary-list"
          className="m-0 grid list-none gap-1.5 p-0 text-destructive"
        >
          {entries.map(({ name, message, target, label }) => (
            <li
              key={`${target} ${message}`}
              data-slot="form-error-summary-entry"
              data-label={label}
              className="before:text-foreground data-label:before:content-[attr(data-label)_':_']"
            >
              {target ? (
                <a
                  data-slot="form-error-summary-link"
                  title={label}
                  href={`#${encodeURIComponent(target)}`}
                  className={cn(
                    "rounded-sm font-medium text-inherit underline underline-offset-4",
                    focusStyles,
                  )}
                  onClick={(event) => goTo(store, name, event)}
                >
                  {message || strings.invalid}
                </a>
              ) : (
                message || strings.submitFailed
              )}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
