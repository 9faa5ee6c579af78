"use client";

import { Slot } from "@radix-ui/react-slot";
import type { ReactElement } from "react";
import { useFormSubmit, type FormSubmitProps } from "./use-form-submit";

/** The submit button. With `asChild`, the child keeps its own label in every state. */
export function FormSubmit({ asChild, ...props }: FormSubmitProps): ReactElement {
  const { buttonProps, statusProps } = useFormSubmit(props);
  return (
    <>
      {asChild ? <Slot {...buttonProps}>{props.children}</Slot> : <button {...buttonProps} />}
      <span {...statusProps} />
    </>
  );
}
