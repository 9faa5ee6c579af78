"use client";

import {
  useEffect,
  useInsertionEffect,
  useState,
  type ComponentProps,
  type ReactNode,
} from "react";
import { useField } from "../chain/context";
import { focusField } from "../chain/focus";
import { isSchemaEngine } from "../form/engine";
import { useEngine, useEngineValue } from "../form/use-engine";
import { useStrings } from "../settings/provider";
import { checkStrings } from "../strings/form";
import { createCheck, type CheckState } from "./field-check";

export interface FormCheckProps<Value = string> extends ComponentProps<"div"> {
  /** Gives a message if the value will not do. It gets only values that the schema accepts. */
  check: (value: Value, signal: AbortSignal) => Promise<string | undefined | null | false>;
  /** How long typing must pause, in milliseconds. @default 300 */
  debounce?: number;
}

export interface FormCheckState {
  /** `"failed"` means that the check threw, and not that it refused the value. */
  state: CheckState;
  /** For the element around the other two. */
  checkProps: ComponentProps<"div">;
  /** For a live region that stays mounted, and says that the check is at work. */
  statusProps: { "aria-live": "polite"; children: ReactNode };
  /** For a button that runs the check again, while it has failed. */
  retryProps?: { type: "button"; onClick: () => void; children: string };
}

/** FormCheck's behaviour, for markup of your own. Call it beneath a FormField. */
export function useFormCheck<Value = string>({
  check,
  debounce = 300,
  children,
  ...props
}: FormCheckProps<Value>): FormCheckState {
  const engine = useEngine("FormCheck");
  const { name, mounted } = useField("FormCheck");
  if (!isSchemaEngine(engine)) {
    throw new Error("FormCheck needs useZodForm. With useForm, use `rules.validate`.");
  }
  const strings = useStrings(checkStrings);
  const options = { name, check, debounce, failure: strings.checkFailed };
  const [running] = useState(() => createCheck(engine, options));
  // These last through a hidden Activity, as the field's value does.
  useInsertionEffect(() => running.configure(options));
  useInsertionEffect(() => engine.validator.checks.add(running), [engine, running]);
  useEffect(() => running.follow(), [running]);
  const state = useEngineValue(engine, () => running.state, name);

  function retry(): void {
    // The button is about to go, and focus with it.
    focusField(mounted);
    void running.finish();
  }

  const checkProps = { "data-slot": "form-check", "data-state": state, ...props };
  return {
    state,
    checkProps,
    statusProps: {
      "aria-live": "polite",
      children: state === "pending" ? (children ?? strings.checking) : null,
    },
    retryProps:
      state === "failed"
        ? { type: "button", onClick: retry, children: strings.checkAgain }
        : undefined,
  };
}
