"use client";

import { useNumberInput, type NumberInputOptions } from "formstead/core";
import type { ComponentProps, ReactElement } from "react";
import { cn } from "../../cn";
import { resetStyles } from "../../controls/control-styles";
import { HiddenInputs } from "../../controls/hidden-inputs";
import { Input } from "../../controls/input";
import { LineIcon } from "../../controls/line-icon";

/** NumberField's input, and its steppers at the end of the box. */
export function NumberControl({ className, ...options }: NumberInputOptions): ReactElement {
  const { inputProps, hiddenInputs, steppers } = useNumberInput(options);

  return (
    <>
      <Input
        {...inputProps}
        // In a right-to-left page, the sign and the groups of -1'234 would otherwise change places.
        className={cn("[unicode-bidi:plaintext] rtl:text-right", className)}
      />
      {steppers && (
        <span data-slot="steppers" className="order-last -me-3 flex shrink-0">
          <StepButton {...steppers.downButtonProps} icon="M3.5 8h9" />
          <StepButton {...steppers.upButtonProps} icon="M3.5 8h9M8 3.5v9" />
        </span>
      )}
      <HiddenInputs inputs={hiddenInputs} />
    </>
  );
}

function StepButton({ icon, ...props }: ComponentProps<"button"> & { icon: string }): ReactElement {
  return (
    <button
      data-slot="step-button"
      {...props}
      className={cn(
        resetStyles,
        "flex w-[calc(var(--formstead-control-height,2.25rem)-2px)] cursor-pointer touch-manipulation items-center justify-center p-0 select-none",
        "border-0 border-s border-solid border-border bg-transparent text-foreground last:rounded-e-[calc(var(--radius)-3px)]",
        "enabled:not-aria-disabled:hover:bg-foreground/5",
        "disabled:cursor-not-allowed disabled:*:opacity-40 aria-disabled:cursor-default aria-disabled:*:opacity-40",
      )}
    >
      <LineIcon path={icon} />
    </button>
  );
}
