"use client";

import { useEffect, useState, type ComponentProps, type MouseEvent } from "react";
import type { FieldValues } from "react-hook-form";
import { useStoredSecret, type StoredSecretState } from "../auto/use-stored-secret";
import { listen } from "../fields/dom";
import { useHasScripts } from "../form/index";
import { useStrings } from "../settings/provider";
import { passwordStrings } from "../strings/field";
import {
  splitFieldProps,
  type ElementProps,
  type FieldHook,
  type FieldProps,
  type FieldRenderState,
  type NativeProps,
} from "./field-props";
import { setRef } from "../chain/use-slot";
import { bindElement, joinIds } from "./handlers";

export interface PasswordFieldProps<Values extends FieldValues = FieldValues>
  extends FieldProps<Values, string>, ElementProps<"input", "type"> {
  /** Called with the text after each edit by the person. */
  onValueChange?: (value: string) => void;
}

interface BoundPassword {
  /** These hold no `value`, which React would copy into the HTML. Their `ref` sets the text. */
  inputProps: NativeProps<"input">;
  /** For the button that reveals the text. Missing until scripts run. */
  toggleProps?: Pick<ComponentProps<"button">, "type" | "disabled" | "aria-label" | "onClick">;
}

export interface PasswordFieldHook extends FieldHook<BoundPassword> {
  /** Whether the text is revealed. */
  isShown: boolean;
  /** What the button last did, for a live region. */
  announcement?: string;
  /** Given for a secret that is stored, and that the form does not show. */
  stored?: StoredSecretState;
}

const lastGiven = new WeakMap<HTMLInputElement, string>();

/** Sets the text as a property. What the box holds at first was typed before scripts, and stays. */
function giveText(input: HTMLInputElement, text: string): void {
  const hasChanged = (lastGiven.get(input) ?? text) !== text;
  if (input.value !== text && (hasChanged || !input.value)) input.value = text;
  lastGiven.set(input, text);
}

/** The behaviour of `PasswordField`. */
export function usePasswordField<Values extends FieldValues>(
  props: PasswordFieldProps<Values>,
): PasswordFieldHook {
  const { fieldProps, frameProps, controlProps, rest } = splitFieldProps(props);
  const strings = useStrings(passwordStrings);
  const hasScripts = useHasScripts();
  const stored = useStoredSecret(fieldProps);
  const [reveal, setReveal] = useState<{ isShown: boolean; form: HTMLFormElement | null }>();
  const isShown = !!reveal?.isShown;

  // A browser may keep what a text box held at a submit, and suggest it to the next person.
  useEffect(() => {
    if (reveal?.form) return listen(reveal.form, { submit: () => setReveal(undefined) });
  }, [reveal]);

  function toggle({ currentTarget }: MouseEvent<HTMLButtonElement>): void {
    setReveal({ isShown: !isShown, form: currentTarget.form });
  }

  function bind({ field }: FieldRenderState): BoundPassword {
    const text = stored?.isCleared ? "" : `${field.value ?? ""}`;
    const bound = bindElement(field, rest, (input: HTMLInputElement) => input.value);
    const inputProps: NativeProps<"input"> & { "data-secret": "" } = {
      autoCapitalize: "none",
      spellCheck: false,
      // Or the browser would fill in the login of whoever is editing the record.
      autoComplete: stored && "new-password",
      ...bound,
      "data-secret": "",
      type: isShown ? "text" : "password",
      onChange(event) {
        bound.onChange?.(event);
        if (event.defaultPrevented) event.target.value = text;
      },
      ref(input) {
        if (input) giveText(input, text);
        field.ref(input);
        return setRef(rest.ref, input);
      },
    };
    if (!hasScripts) return { inputProps };
    const label = isShown ? strings.hidePassword : strings.showPassword;
    return {
      inputProps,
      toggleProps: {
        type: "button",
        disabled: field.disabled,
        "aria-label": label,
        onClick: toggle,
      },
    };
  }

  return {
    // `secret` keeps a disabled password out of a hidden input, whatever its name is.
    fieldProps: { ...fieldProps, ...{ secret: true } },
    frameProps: { ...frameProps, labelId: stored?.noteId && `${stored.noteId}-label` },
    controlProps: { "aria-describedby": joinIds(controlProps["aria-describedby"], stored?.noteId) },
    isShown,
    announcement: reveal && (isShown ? strings.passwordShown : strings.passwordHidden),
    stored,
    bind,
  };
}
