"use client";

import { OTPInput, type SlotProps } from "input-otp";
import {
  useEffect,
  useRef,
  type ComponentProps,
  type CSSProperties,
  type ReactElement,
  type SyntheticEvent,
} from "react";
import { cn } from "../cn";

export interface OtpInputProps extends Omit<
  ComponentProps<"input">,
  "value" | "onChange" | "children"
> {
  value: string;
  onValueChange: (code: string) => void;
  onComplete?: (code: string) => void;
  length: number;
  /** Keeps the characters of a text that belong in a code. */
  clean: (text: string) => string;
  /** Shows the input itself in place of the boxes, which only scripts can fill. */
  isPlain?: boolean;
}

// Important, to win over the inline styles with which input-otp hides its input.
const plainStyles = [
  "rounded-md border! border-input! bg-background! aria-invalid:border-destructive!",
  "text-center! text-base! tracking-[0.5em]! text-foreground! caret-foreground! [&[readonly]]:bg-muted!",
  "focus-visible:outline-2! focus-visible:-outline-offset-1 focus-visible:outline-ring!",
];

/** A one-time code, drawn as a row of boxes over one native input. */
export function OtpInput(props: OtpInputProps): ReactElement {
  const { onValueChange, length, clean, isPlain, className, ...input } = props;
  const { value, onComplete } = input;

  // input-otp completes only a code that was short, so not one that arrives over a wrong one.
  const replacement = useRef<string>(undefined);
  useEffect(() => {
    if (replacement.current !== value) return;
    replacement.current = undefined;
    onComplete?.(value);
  }, [value, onComplete]);

  function noteArrival(code: string): void {
    const replaces = code !== value && code.length === length && value.length >= length;
    replacement.current = replaces ? code : undefined;
  }

  /** A whole code replaces what is there, wherever the caret is and however it is spaced. */
  function takeWhole(event: SyntheticEvent, text: string): void {
    if (event.defaultPrevented) return;
    const code = clean(text);
    if (code && code.length < length && !input.readOnly) return;
    event.preventDefault();
    event.stopPropagation();
    if (!code || input.readOnly) return;
    noteArrival(code.slice(0, length));
    onValueChange(code.slice(0, length));
  }

  return (
    <div
      data-slot="otp-input"
      dir="ltr"
      className={cn("group/otp w-full max-w-(--otp-width) has-disabled:opacity-50", className)}
      style={{ "--otp-width": `${length * 2.75}rem` } as CSSProperties}
    >
      <OTPInput
        data-slot="otp-control"
        {...input}
        maxLength={length}
        // With scripts, what does not belong is left out instead of refused.
        pattern={isPlain ? input.pattern : undefined}
        noScriptCSSFallback={null}
        pasteTransformer={clean}
        className={cn(
          "m-0 box-border p-0 disabled:cursor-not-allowed",
          isPlain ? plainStyles : "forced-color-adjust-none",
        )}
        onChange={(text) => clean(text) !== input.value && onValueChange(clean(text))}
        onPasteCapture={(event) => {
          input.onPaste?.(event);
          takeWhole(event, event.clipboardData.getData("text/plain"));
        }}
        onPaste={undefined}
        onBeforeInput={(event) => {
          input.onBeforeInput?.(event);
          // Enter arrives here as a line end, and must still submit the form.
          if (!/^[\r\n]/.test(event.data)) takeWhole(event, event.data);
        }}
        onInput={(event) => {
          input.onInput?.(event);
          // Autofill sends no other event, and input-otp would cut `012 345` at six characters.
          const element = event.currentTarget;
          const code = clean(element.value);
          if (code !== element.value && !event.nativeEvent.isComposing) element.value = code;
          // Typing over one digit is a correction, and more may follow.
          const { inputType } = event.nativeEvent;
          if (!inputType || inputType === "insertReplacementText") noteArrival(code);
        }}
        render={({ slots }) => (
          <div
            data-slot="otp-slots"
            aria-hidden
            className={cn("flex gap-1.5", isPlain && "invisible")}
          >
            {slots.map((slot, index) => (
              <Box key={index} {...slot} />
            ))}
          </div>
        )}
      />
    </div>
  );
}

function Box({ char, placeholderChar, isActive, hasFakeCaret }: SlotProps): ReactElement {
  return (
    <div
      data-slot="otp-slot"
      data-active={isActive ? "" : undefined}
      className={cn(
        "box-border flex h-9 min-w-0 flex-1 items-center justify-center rounded-md shadow-xs",
        "border border-input bg-background text-base font-medium tabular-nums",
        "-outline-offset-1 outline-ring data-active:outline-2",
        "group-has-aria-invalid/otp:border-destructive group-has-aria-invalid/otp:outline-destructive",
        "group-has-[[readonly]]/otp:bg-muted group-has-[[readonly]]/otp:shadow-none",
        char ? "text-foreground" : "text-muted-foreground",
      )}
    >
      {hasFakeCaret ? (
        <span
          data-slot="otp-caret"
          className="h-4 border-0 border-s border-solid border-foreground motion-safe:animate-pulse"
        />
      ) : (
        (char ?? placeholderChar)
      )}
    </div>
  );
}
