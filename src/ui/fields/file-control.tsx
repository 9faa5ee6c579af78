"use client";

import { useEffectEvent, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { FileInput } from "../controls/file-input";
import { useStrings } from "../../core/settings/provider";
import { useFieldPlan } from "../../core/form/use-field-plan";
import { useHasScripts, useStore } from "../../core/form/use-store";
import { richFieldStrings } from "../../core/strings/rich-field";
import { rulesOf } from "../../schema/rules";
import { listOf, type ValueProps } from "./bind-value";
import { fileKey, FileList, type ExistingFile } from "./file-list";

export interface FileControlProps extends ValueProps<File | File[] | null> {
  existing?: readonly ExistingFile[];
}

/** FileField's drop zone and its list of files. */
export function FileControl(props: FileControlProps): ReactElement {
  const { value, onChange, existing = [], ...input } = props;
  const store = useStore("FileField");
  const plan = useFieldPlan(store, input.name);
  const strings = useStrings(richFieldStrings);
  const hasScripts = useHasScripts();
  const [announcement, announce] = useState("");
  const multiple = input.multiple ?? plan?.kind === "array";
  const files = listOf(value).filter((file) => file instanceof File);
  const element = (): HTMLInputElement => document.getElementById(input.id!) as HTMLInputElement;

  function change(next: File[]): void {
    onChange(multiple ? next : (next[0] ?? null));
    // A file that is too large is said to be so at once; a list that is still being filled is not.
    const least = (multiple && plan && rulesOf(plan).min) || 1;
    const isJudged = next.length >= least || store.form.getFieldState(input.name).invalid;
    if (isJudged) void store.form.trigger(input.name);
  }

  function add(chosen: File[]): void {
    const held = new Set(files.map(fileKey));
    const added = multiple ? chosen.filter((file) => !held.has(fileKey(file))) : chosen;
    if (!added.length) return;
    change(multiple ? [...files, ...added] : added);
    announce(strings.itemsAdded(added.map((file) => file.name)));
  }

  const early = useRef<File[]>([]);
  const adopt = useEffectEvent(change);
  useLayoutEffect(() => {
    const { form, files: chosen } = document.getElementById(input.id!) as HTMLInputElement;
    // Otherwise the browser posts only the names. React encodes for an action itself.
    if (form && !form.getAttribute("action")?.startsWith("javascript:"))
      form.setAttribute("enctype", "multipart/form-data");
    if (!hasScripts) early.current = [...chosen!];
    else if (early.current.length) adopt(early.current.splice(0));
  }, [input.id, hasScripts]);

  return (
    <>
      <FileInput {...input} {...{ files, multiple, strings }} onAdd={add} isPlain={!hasScripts} />
      <FileList
        existing={existing}
        files={files}
        disabled={input.disabled}
        remove={(index) => change(files.filter((_, at) => at !== index))}
        onRemoving={
          hasScripts && !input.readOnly
            ? (name) => {
                element().focus();
                announce(strings.itemRemoved(name));
              }
            : undefined
        }
      />
      <span data-slot="announcement" aria-live="polite" className="sr-only">
        {announcement}
      </span>
    </>
  );
}
