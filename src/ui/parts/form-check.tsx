"use client";

import {
  useEffect,
  useLayoutEffect,
  useState,
  type ComponentProps,
  type ReactElement,
} from "react";
import { useField } from "../../core/chain/context";
import { focusField } from "../../core/chain/focus";
import { Button } from "../controls/button";
import { cn } from "../cn";
import { formStrings } from "../../core/strings/form";
import { createCheck } from "../../core/form/field-check";
import { useStrings } from "../../core/settings/provider";
import { useStore, useStoreValue } from "../../core/form/use-store";

export interface FormCheckProps<Value = string> extends ComponentProps<"div"> {
  /** Gives a message if the value will not do. It gets only values that the schema accepts. */
  check: (value: Value, signal: AbortSignal) => Promise<string | undefined | null | false>;
  /** How long typing must pause, in milliseconds. @default 300 */
  debounce?: number;
}

/** Runs an asynchronous check on the surrounding field and shows its progress. A submit waits for it. */
export function FormCheck<Value = string>({
  check,
  debounce = 300,
  className,
  children,
  ...props
}: FormCheckProps<Value>): ReactElement {
  const store = useStore("FormCheck");
  const { name, mounted } = useField("FormCheck");
  if (!store.zod)
    throw new Error("FormCheck needs useZodForm. With useForm, use `rules.validate`.");
  const strings = useStrings(formStrings);
  const options = { name, check, debounce, failure: strings.checkFailed };
  const [running] = useState(() => createCheck(store, options));
  useLayoutEffect(() => running.configure(options));
  useEffect(() => running.start(), [running]);
  const state = useStoreValue(
    store,
    () => (running.isPending ? "pending" : running.hasFailed ? "failed" : "idle"),
    name,
  );

  return (
    <div
      data-slot="form-check"
      data-state={state}
      {...props}
      className={cn("text-sm text-muted-foreground data-[state=idle]:absolute", className)}
    >
      <span aria-live="polite">{state === "pending" && (children ?? strings.checking)}</span>
      {state === "failed" && (
        <Button
          type="button"
          variant="outline"
          size="sm"
          onClick={() => {
            // The button is about to go, and focus with it.
            focusField(mounted);
            running.retry();
          }}
        >
          {strings.checkAgain}
        </Button>
      )}
    </div>
  );
}
