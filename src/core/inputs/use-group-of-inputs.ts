"use client";

import { useId, type ComponentProps, type FocusEvent } from "react";
import { useFieldMarker } from "../form/index";
import type { FieldParts, FieldRenderState, FrameProps } from "./field-props";
import { setRef } from "../chain/use-slot";
import { after, joinIds } from "./handlers";

type FieldsetProps = ComponentProps<"fieldset">;

interface GroupOfInputs {
  /** A prefix for further ids. */
  id: string;
  frameProps: FrameProps;
  /** The props of the fieldset, and the `aria-describedby` of each input in it. */
  bindGroup: (state: FieldRenderState) => { groupProps: FieldsetProps; describedBy?: string };
}

/** What fields with several inputs under one legend share. `own` is for the fieldset. */
export function useGroupOfInputs(parts: FieldParts, own: FieldsetProps): GroupOfInputs {
  const id = useId();
  const marker = useFieldMarker(parts.fieldProps);
  const descriptionId = parts.frameProps.description ? `${id}-description` : undefined;
  const messageId = `${id}-message`;

  return {
    id,
    frameProps: { ...parts.frameProps, marker, descriptionId, messageId },
    bindGroup: ({ field, fieldState }) => ({
      groupProps: {
        ...own,
        ...parts.controlProps,
        disabled: field.disabled || own.disabled,
        ref(fieldset) {
          field.ref(fieldset);
          return setRef(own.ref, fieldset);
        },
        // Focus that moves between the inputs has not left the field.
        onBlur: after(own.onBlur, (event: FocusEvent<HTMLFieldSetElement>) => {
          if (!event.currentTarget.contains(event.relatedTarget)) field.onBlur();
        }),
      },
      // Orca reads the description of the focused input, and not that of its fieldset.
      describedBy: joinIds(
        parts.controlProps["aria-describedby"],
        descriptionId,
        fieldState.invalid && messageId,
      ),
    }),
  };
}
