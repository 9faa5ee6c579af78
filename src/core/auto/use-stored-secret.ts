"use client";

import { useId, type ComponentProps } from "react";
import type { UseFormReturn } from "react-hook-form";
import { CLEAR_TEXT, keepsIfBlank, STORED_KEY } from "../../schema/stored-secret";
import { splitName } from "../../schema/values";
import { useFieldPlan, useFieldSelector, useFormMethods, type FieldAddress } from "../form/index";
import { useStrings } from "../settings/provider";
import { storedSecretStrings } from "../strings/stored-secret";

/** What a field says about a secret that is stored, and that the form was not given. */
export interface StoredSecretState {
  /** Says that a blank keeps what is stored. Missing when nothing is stored. */
  note?: string;
  /** The note's id, for the control's `aria-describedby`. Missing when there is no note. */
  noteId?: string;
  /** The person has asked to remove the stored value. The control then shows no text. */
  isCleared: boolean;
  /** The checkbox that asks for that. Missing when nothing is stored, or the value is required. */
  clear?: {
    label: string;
    checkboxProps: Pick<ComponentProps<"input">, "name" | "checked" | "onChange"> & {
      value: string;
    };
  };
}

/** What `formValues` said of the field; `undefined` if the row came without its column. */
function isStoredIn(form: Pick<UseFormReturn, "getValues">, name: string): boolean | undefined {
  const keys = splitName(name);
  return form.getValues([...keys.slice(0, -1), STORED_KEY, keys.at(-1)].join("."));
}

/** For a field that is marked `.meta({ keepIfBlank: true })`; `undefined` for any other. */
export function useStoredSecret(field: FieldAddress): StoredSecretState | undefined {
  const { name } = field;
  const plan = useFieldPlan(field);
  const form = useFormMethods(field.control);
  const strings = useStrings(storedSecretStrings);
  const noteId = useId();
  const isKept = !!plan && keepsIfBlank(plan);
  const isStored = useFieldSelector(field, () => isKept && isStoredIn(form, name));
  const isCleared = useFieldSelector(field, () => isKept && form.getValues(name) === CLEAR_TEXT);
  if (!isKept) return undefined;
  if (isStored === false) return { isCleared };

  const note = isStored ? strings.secretStored : strings.secretMayBeStored;
  if (!plan.nullable) return { note, noteId, isCleared };
  return {
    note: isCleared ? strings.secretWillBeRemoved : note,
    noteId,
    isCleared,
    clear: {
      label: strings.secretRemove,
      checkboxProps: {
        // Without scripts the box posts beside the control, under the same name.
        name,
        value: CLEAR_TEXT,
        checked: isCleared,
        onChange: ({ target }) =>
          form.setValue(name, target.checked ? CLEAR_TEXT : "", {
            shouldDirty: true,
            shouldValidate: form.getFieldState(name).invalid,
          }),
      },
    },
  };
}
