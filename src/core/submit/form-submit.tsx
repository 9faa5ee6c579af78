"use client";

import type { ReactElement } from "react";
import { FormSlot } from "../chain/form-slot";
import { useFormSubmit, type FormSubmitProps } from "./use-form-submit";

/** The submit button. With `asChild`, the child keeps its own label in every state. */
export function FormSubmit({ asChild, ...props }: FormSubmitProps): ReactElement {
  const { buttonProps, statusProps } = useFormSubmit(props);
  return (
    <>
      {asChild ? (
        <FormSlot {...buttonProps}>{props.children}</FormSlot>
      ) : (
        <button {...buttonProps} />
      )}
      <span {...statusProps} />
    </>
  );
}
