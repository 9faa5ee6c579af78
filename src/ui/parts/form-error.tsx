"use client";

import {
  useLayoutEffect,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from "react";
import { cn } from "../cn";
import { formStrings } from "../../core/strings/form";
import { allErrors, errorsWithFields, isField, nearest } from "../../core/form/placed-errors";
import { useStrings } from "../../core/settings/provider";
import { notifyLayout, type FormStore } from "../../core/form/store";
import { useErrorList } from "../../core/form/use-errors";
import { useStore } from "../../core/form/use-store";

export type FormErrorProps = ComponentProps<"p">;

/** The keys of `store.drawn` that tell the server's render which of these parts it has passed. */
export const DREW_FORM_ERROR = "";
export const DREW_SUMMARY = ".";

const messagesOf = (errors: { message: string }[]): string[] => [
  ...new Set(errors.map((error) => error.message)),
];
const readUnplaced = (store: FormStore): string[] =>
  messagesOf(errorsWithFields(store).filter((error) => !error.field));
const readUnshown = (store: FormStore): string[] =>
  store.errorParts.size ? [] : readUnplaced(store);

/** Counts a part as one that shows the errors which no field does. */
export function useErrorPart(store: FormStore, summary?: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const part = { summary };
    store.errorParts.add(part);
    notifyLayout(store);
    return () => {
      store.errorParts.delete(part);
      notifyLayout(store);
    };
  }, [store, summary]);
}

/** Shows the errors of the form as a whole, and those of any field that is not on the page. */
export function FormError(props: FormErrorProps): ReactElement {
  const store = useStore("FormError");
  useErrorPart(store);
  const messages = useErrorList(store, {
    first() {
      store.drawn.set(DREW_FORM_ERROR, "");
      return messagesOf(allErrors(store).filter((error) => !error.name));
    },
    read: readUnplaced,
    ignores: isField,
  });
  // The summary is the alert where there is one.
  return (
    <Alert
      role={store.drawn.has(DREW_SUMMARY) ? undefined : "alert"}
      {...props}
      messages={messages}
    />
  );
}

/** FormRoot's last resort, so that no error is invisible in a form with neither part. */
export function UnshownErrors({ store }: { store: FormStore }): ReactNode {
  const messages = useErrorList(store, {
    first() {
      const { drawn, zod } = store;
      const isShown = (name: string): unknown =>
        name ? !zod || nearest(name, (path) => drawn.get(path)) : drawn.has(DREW_FORM_ERROR);
      return drawn.has(DREW_SUMMARY)
        ? []
        : messagesOf(allErrors(store).filter(({ name }) => !isShown(name)));
    },
    read: readUnshown,
    ignores: isField,
  });
  return messages.length > 0 && <Alert role="alert" messages={messages} />;
}

function Alert({
  messages,
  className,
  children,
  ...props
}: FormErrorProps & { messages: string[] }): ReactElement {
  const { submitFailed } = useStrings(formStrings);
  return (
    <p
      data-slot="form-error"
      {...props}
      className={cn(
        "m-0 rounded-md border border-destructive px-3 py-2 text-sm text-destructive whitespace-pre-line",
        "empty:absolute empty:border-0 empty:p-0",
        className,
      )}
    >
      {messages.map((message) => message || submitFailed).join("\n") || children}
    </p>
  );
}
