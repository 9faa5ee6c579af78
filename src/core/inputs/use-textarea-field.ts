"use client";

import type { FieldValues } from "react-hook-form";
import { rulesOf } from "../../schema/rules";
import { useStoredSecret, type StoredSecretState } from "../auto/use-stored-secret";
import { useFieldPlan } from "../form/index";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { after, bindElement, joinIds } from "./handlers";
import { useCharacterCount, type CharacterCountState } from "./use-character-count";

export interface TextareaFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"textarea"> {
  /** Counts the characters, against `maxLength` or the schema's `max`. A number is the limit to show. */
  showCount?: boolean | number;
  /** Called with the text after each edit by the person. */
  onValueChange?: (value: string) => void;
}

interface BoundTextarea {
  inputProps: NativeProps<"textarea">;
  /** Given with `showCount`. */
  count?: CharacterCountState;
}

export interface TextareaFieldHook extends FieldHook<BoundTextarea> {
  /** Given for a secret that is stored, and that the form does not show. */
  stored?: StoredSecretState;
}

/** The behaviour of `TextareaField`. */
export function useTextareaField<Values extends FieldValues>(
  props: TextareaFieldProps<Values>,
): TextareaFieldHook {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const { showCount, ...own } = rest;
  const plan = useFieldPlan(fieldProps);
  const stored = useStoredSecret(fieldProps);
  const counter = useCharacterCount(
    typeof showCount === "number" ? showCount : (own.maxLength ?? (plan && rulesOf(plan).max)),
  );

  function bind({ field }: FieldRenderState): BoundTextarea {
    const value = stored?.isCleared ? "" : `${field.value ?? ""}`;
    const bound = bindElement(field, own, (area: HTMLTextAreaElement) => area.value);
    if (!showCount) return { inputProps: { ...bound, value } };
    return {
      count: counter.read(value),
      inputProps: {
        ...bound,
        value,
        onChange: after(bound.onChange, ({ target }) => counter.onEdit(value, target.value)),
        onBlur: after(bound.onBlur, counter.onLeave),
      },
    };
  }

  const describedBy = joinIds(
    controlProps["aria-describedby"],
    stored?.noteId,
    !!showCount && counter.descriptionId,
  );
  return {
    fieldProps,
    frameProps: { ...frameProps, labelId: stored?.noteId && `${stored.noteId}-label` },
    controlProps: { "aria-describedby": describedBy },
    stored,
    bind,
  };
}
