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
import { elementOf, focusField } from "../chain/focus";
import { focusStyles } from "../controls/control-styles";
import { cn } from "../lib/cn";
import { formStrings } from "../lib/strings/form";
import { childrenOf } from "../schema/plan";
import { planAt } from "../schema/find";
import { DREW_SUMMARY, useErrorPart } from "./form-error";
import { allErrors, errorsWithFields, placedErrors } from "./placed-errors";
import { useStrings } from "./provider";
import { itemIdOf, RootContext } from "./root-context";
import type { FormStore } from "./store";
import { useErrorList } from "./use-errors";
import { useHasScripts, useStore, useStoreValue } from "./use-store";

export interface FormErrorSummaryProps extends ComponentProps<"div"> {
  /** Replaces "There is a problem". */
  heading?: ReactNode;
  /** The level of the heading. @default 2 */
  headingLevel?: 2 | 3 | 4;
}

interface Entry {
  name: string;
  message: string;
  /** The id of the control. An error of the whole form has none. */
  target?: string;
}

function unique(entries: Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [`${entry.target} ${entry.message}`, entry])).values()];
}

function readEntries(store: FormStore): Entry[] {
  if (!store.hasFailed) return [];
  return unique(
    placedErrors(store).map(({ name, message, field }) => {
      const element = field && (field.element ?? elementOf(field));
      return { name, message, target: element ? element.id || name : undefined };
    }),
  );
}

/** The name of the field that shows an error: for an item of a list of choices, the list's. */
function ownerOf({ zod }: FormStore, name: string): string {
  const list = name.replace(/\.\d+$/, "");
  const plan = zod && list !== name ? planAt(zod.schema, list) : undefined;
  const item = plan && childrenOf(plan).item;
  return item?.options || item?.kind === "file" ? list : name;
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
      if (hasScripts || !store.hasFailed) return [];
      return unique(
        allErrors(store).map(({ name, message }) => ({
          name,
          message,
          target: name ? `${itemIdOf(rootId, ownerOf(store, name))}-form-item` : undefined,
        })),
      );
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
          {entries.map(({ name, message, target }) => (
            <li key={`${target} ${message}`}>
              {target ? (
                <a
                  data-slot="form-error-summary-link"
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
