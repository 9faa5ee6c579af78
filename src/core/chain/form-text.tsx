"use client";

import { forwardRef, type ComponentProps } from "react";
import { FormSlot } from "./form-slot";
import { useFormDescription, useFormLabel, useFormMessage } from "./use-text-parts";
import { markFormParts } from "./written-parts";

export interface FormLabelProps extends ComponentProps<"label"> {
  /** Gives the label's props to its one child, such as a `<legend>`, and draws no `<label>`. */
  asChild?: boolean;
}
export type FormDescriptionProps = ComponentProps<"p">;
export type FormMessageProps = ComponentProps<"p">;

/** Names the item's control. */
export const FormLabel = forwardRef<HTMLLabelElement, FormLabelProps>(function FormLabel(
  { asChild, ...props },
  ref,
) {
  const { labelProps, marker } = useFormLabel(props);
  const Label = asChild ? FormSlot : "label";
  return (
    <Label {...labelProps} ref={ref}>
      {marker && !asChild ? (
        <>
          <span>{props.children}</span> <span data-slot="form-marker">{marker}</span>
        </>
      ) : (
        props.children
      )}
    </Label>
  );
});

/** A hint that describes the control. */
export const FormDescription = forwardRef<HTMLParagraphElement, FormDescriptionProps>(
  function FormDescription(props, ref) {
    return <p {...useFormDescription(props).descriptionProps} ref={ref} />;
  },
);

/**
 * Shows the field's errors, one to a line, else its children. It stays mounted while empty,
 * because screen readers only announce a live region that they already know.
 */
export const FormMessage = forwardRef<HTMLParagraphElement, FormMessageProps>(
  function FormMessage(props, ref) {
    const { messageProps, messages } = useFormMessage(props);
    const { children } = props;
    // On a translated page React can remove an element, but not the loose text beside one.
    const note = Array.isArray(children) ? <span>{children}</span> : children;
    return (
      <p {...messageProps} ref={ref}>
        {messages.join("\n") || note || null}
      </p>
    );
  },
);

markFormParts({ label: FormLabel, description: FormDescription, message: FormMessage });
