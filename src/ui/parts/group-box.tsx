"use client";

import {
  useImperativeHandle,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from "react";
import { focusStyles } from "../controls/control-styles";
import { cn } from "../cn";
import type { Plan } from "../../schema/plan";
import type { FormStore } from "../../core/form/store";
import { Marked } from "../../core/form/use-schema-extras";
import { useGroup } from "../../core/lists/use-group";

/** What a fieldset and a list both take. */
export interface GroupProps extends Omit<ComponentProps<"fieldset">, "name" | "children"> {
  /** The legend. */
  label: ReactNode;
  /** A hint, read out with the group. */
  description?: ReactNode;
}

interface GroupBoxProps extends GroupProps {
  store: FormStore;
  name?: string;
  box: RefObject<HTMLFieldSetElement | null>;
  /** Decides the legend's marker. */
  plan?: Plan;
  children?: ReactNode;
}

/** A `<fieldset>` with its legend, hint and error. */
export function GroupBox({
  store,
  name,
  box,
  plan,
  label,
  description,
  className,
  children,
  ref,
  ...props
}: GroupBoxProps): ReactElement {
  const { id, messageId, message } = useGroup(store, name, box);
  const descriptionId = description ? `${id}-description` : undefined;
  const state = messageId && { "data-invalid": "" };
  useImperativeHandle(ref, () => box.current!);

  return (
    <fieldset
      data-slot="form-fieldset"
      id={id}
      // A screen reader reads a group's error when the group itself takes focus.
      tabIndex={messageId ? -1 : undefined}
      {...state}
      {...props}
      ref={box}
      aria-describedby={
        [props["aria-describedby"], descriptionId, messageId].filter(Boolean).join(" ") || undefined
      }
      className={cn("m-0 grid min-w-0 gap-4 rounded-sm border-0 p-0", focusStyles, className)}
    >
      <legend
        data-slot="form-legend"
        id={props.id && id}
        {...state}
        className="mb-3 p-0 text-base font-semibold wrap-anywhere in-[fieldset_fieldset]:text-sm data-invalid:text-destructive"
      >
        <Marked plan={plan}>{label}</Marked>
      </legend>
      {description && (
        <p
          data-slot="form-group-description"
          id={descriptionId}
          className="m-0 -mt-2 text-sm text-muted-foreground"
        >
          {description}
        </p>
      )}
      {message}
      {children}
    </fieldset>
  );
}
