"use client";

import { useNumberInput, type NumberInputOptions } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { HiddenInputs } from "../../controls/hidden-inputs";
import { Input } from "../../controls/input";

/** NumberField's input. */
export function NumberControl({ className, ...options }: NumberInputOptions): ReactElement {
  const { inputProps, hiddenInputs } = useNumberInput(options);

  return (
    <>
      <Input
        {...inputProps}
        // In a right-to-left page, the sign and the groups of -1'234 would otherwise change places.
        className={cn("[unicode-bidi:plaintext] rtl:text-right", className)}
      />
      <HiddenInputs inputs={hiddenInputs} />
    </>
  );
}
