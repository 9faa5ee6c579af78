"use client";

import { useLayoutEffect, useRef, useState } from "react";
import { rulesOf } from "../../../schema/rules";
import { useFieldConstraints, useFieldPlan, useFormMethods, useHasScripts } from "../../form";
import { useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import { after } from "../handlers";
import { answerProps } from "../support/answer";
import { listOf } from "../support/lists";
import type { InputElementProps, InputOptions } from "../support/types";
import { useInputRef } from "../support/use-input-ref";
import { useNativeConstraints } from "../support/use-native-constraints";
import { fileKey, holdFiles } from "./files";
import { useDropZone, type DropZone } from "./use-drop-zone";
import { useListedFiles, type ExistingFile, type ListedFile } from "./use-listed-files";

/** The options that FileField and `useFileInput` share. */
export interface FileOptions {
  /** Holds a list of files. By default, whether the schema has a list here. */
  multiple?: boolean;
  /** Replaces the text of the drop zone. */
  placeholder?: string;
  /** Files that the app has stored, shown above the chosen ones. They are not posted. */
  existing?: readonly ExistingFile[];
  /** Called with the file, or the list of them, when the person adds or removes one. */
  onValueChange?: (value: File | File[] | null) => void;
}

export interface FileInputOptions extends InputOptions, FileOptions {}

export interface FileInputState extends DropZone {
  /** For a file input. It holds the files that are posted, so draw it even if it is not seen. */
  inputProps: InputElementProps;
  /** Scripts have not run yet, so only the browser's own button can show what is chosen. */
  isPlain: boolean;
  /** The text of the drop zone. */
  prompt: string;
  /** The stored files, then the chosen ones. */
  files: ListedFile[];
  /** What just happened, for a live region that is not seen. */
  announcement: string;
  /** Why a drop was not taken whole, for a live region that is seen. */
  notice: string;
}

/** Otherwise the browser posts only the names. React encodes for an action itself. */
function makeMultipart(form: HTMLFormElement | null): void {
  const isReactAction = form?.getAttribute("action")?.startsWith("javascript:");
  if (!isReactAction) form?.setAttribute("enctype", "multipart/form-data");
}

/** One file or several, chosen or dropped, with previews and an error for each. */
export function useFileInput(options: FileInputOptions): FileInputState {
  const { field, control, ref, onValueChange, existing = [], ...rest } = options;
  const { placeholder, readOnly, ...input } = rest;
  const { name, disabled } = field;
  const address = { name, control };
  const inputRef = useInputRef(field, ref);
  const form = useFormMethods(control);
  const plan = useFieldPlan(address);
  const { accept } = useFieldConstraints(address);
  const { required } = useNativeConstraints(address);
  const strings = useStrings(richFieldStrings);
  const hasScripts = useHasScripts();
  const [announcement, announce] = useState("");
  const [notice, setNotice] = useState("");
  const multiple = input.multiple ?? plan?.kind === "array";
  const files = listOf(field.value).filter((file) => file instanceof File);

  function change(next: File[]): void {
    const value = multiple ? next : (next[0] ?? null);
    field.onChange(value);
    onValueChange?.(value);
    // A file that is too large is said to be so at once; a list that is still being filled is not.
    const least = (multiple && plan && rulesOf(plan).min) || 1;
    if (next.length >= least || form.getFieldState(name).invalid) void form.trigger(name);
  }

  function add(chosen: File[]): void {
    const held = new Set(files.map(fileKey));
    const added = multiple ? chosen.filter((file) => !held.has(fileKey(file))) : chosen.slice(0, 1);
    if (!added.length) return;
    change(multiple ? [...files, ...added] : added);
    announce(strings.itemsAdded(added.map((file) => file.name)));
  }

  const wasPlain = useRef(!hasScripts);
  useLayoutEffect(() => {
    const element = inputRef.current;
    if (!element) return;
    makeMultipart(element.form);
    if (!hasScripts) return;
    // What was chosen before scripts ran is in the input alone.
    const early = wasPlain.current ? [...element.files!] : [];
    wasPlain.current = false;
    if (early.length) change(early);
    else holdFiles(element, files);
  });

  const dropZone = useDropZone(inputRef, readOnly, (drop) => {
    const isTooMany = !multiple && drop.files.length > 1;
    if (drop.hasFolders) setNotice(strings.noFolders);
    else setNotice(isTooMany ? strings.oneFileOnly : "");
    add(drop.files);
  });

  const listed = useListedFiles({
    address,
    existing,
    files,
    disabled,
    isRemovable: hasScripts && !readOnly,
    remove: (index) => change(files.filter((_, at) => at !== index)),
    onRemoving(removed) {
      inputRef.current?.focus();
      announce(strings.itemRemoved(removed));
    },
  });

  const invitation = placeholder ?? (multiple ? strings.chooseFiles : strings.chooseFile);
  return {
    ...dropZone,
    isPlain: !hasScripts,
    prompt: readOnly ? strings.noFile : invitation,
    files: listed,
    announcement,
    notice,
    inputProps: {
      accept,
      required,
      "aria-disabled": readOnly || undefined,
      ...answerProps(listed.map((file) => file.name)),
      ...input,
      ref: inputRef,
      type: "file",
      name,
      multiple,
      // Without scripts, nothing else keeps a file input from being used.
      disabled: disabled || (readOnly && !hasScripts),
      onClick: (event) => (readOnly ? event.preventDefault() : input.onClick?.(event)),
      onBlur: after(input.onBlur, field.onBlur),
      onChange({ target }) {
        const chosen = [...target.files!];
        // Chromium empties the input when its picker is cancelled.
        holdFiles(target, files);
        setNotice("");
        if (!readOnly) add(chosen);
      },
    },
  };
}
