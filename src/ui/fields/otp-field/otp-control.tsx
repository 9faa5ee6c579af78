"use client";

import { useOtpInput, type OtpInputOptions } from "formstead/core";
import { OTPInput, type SlotProps } from "input-otp";
import type { CSSProperties, ReactElement } from "react";
import { cn } from "../../cn";

// input-otp looks for a password manager's badge with a method that jsdom lacks.
const canFindBadge = typeof Document !== "undefined" && "elementFromPoint" in Document.prototype;

/** A one-time code, drawn as a row of boxes over one native input. */
export function OtpControl({ className, ...options }: OtpInputOptions): ReactElement {
  const { inputProps, isPlain, code, length, setCode } = useOtpInput(options);

  return (
    <div
      data-slot="otp-input"
      dir="ltr"
      className={cn("group/otp w-full max-w-(--otp-width) has-disabled:opacity-50", className)}
      style={
        {
          "--otp-width": `calc(${length} * (var(--formstead-control-height, 2.25rem) + 0.5rem))`,
        } as CSSProperties
      }
    >
      <OTPInput
        data-slot="otp-control"
        {...inputProps}
        value={code}
        onChange={setCode}
        maxLength={length}
        noScriptCSSFallback={null}
        pushPasswordManagerStrategy={canFindBadge ? "increase-width" : "none"}
        className={cn(
          "m-0 box-border p-0 disabled:cursor-not-allowed",
          // input-otp's own style sheet does not reach into a shadow root.
          !isPlain &&
            "forced-color-adjust-none selection:bg-transparent selection:text-transparent",
          // Only scripts can fill the boxes. These win over the inline styles that hide the input.
          isPlain &&
            "rounded-md border! border-input! bg-background! aria-invalid:border-destructive!",
          isPlain &&
            "text-center! text-base! tracking-[0.5em]! text-foreground! caret-foreground! [&[readonly]]:bg-muted!",
          isPlain &&
            "focus-visible:outline-2! focus-visible:-outline-offset-1 focus-visible:outline-ring!",
        )}
        render={({ slots, isFocused }) => (
          <div
            data-slot="otp-slots"
            aria-hidden
            className={cn(
              "flex gap-1.5 rounded-md",
              isPlain && "invisible",
              // In a shadow root, input-otp can lose track of the caret.
              isFocused && "outline-offset-2 outline-ring not-has-data-active:outline-2",
            )}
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
        "box-border flex h-[var(--formstead-control-height,2.25rem)] min-w-0 flex-1 items-center justify-center",
        "rounded-md border border-input bg-background text-base font-medium tabular-nums shadow-xs",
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
