"use client";

import { useState, type ComponentProps, type RefCallback } from "react";
import type { FieldAddress } from "../../form";
import { useSettings, useStrings } from "../../settings/provider";
import { richFieldStrings } from "../../strings/rich-field";
import type { ButtonElementProps } from "../support/types";
import { useItemErrors } from "../support/use-item-errors";
import { fileKey, formatSize, handlesFiles } from "./files";

/** A file that the app has stored. It is shown, and is no part of the field's value. */
export interface ExistingFile {
  name: string;
  /** In bytes. */
  size?: number;
  /** Makes the name a link. */
  href?: string;
  /** The URL of a picture of it. */
  previewUrl?: string;
  /** Gives the file a remove button. */
  onRemove?: () => void;
}

/** One stored or chosen file, ready to be drawn. */
export interface ListedFile {
  /** For React's `key`. */
  key: string;
  name: string;
  /** The size, in words. */
  size?: string;
  /** Where a stored file can be opened. */
  href?: string;
  /** Why the schema refuses this file. */
  error?: string;
  /** For an `<img>`, if there is a picture that the browser can show. */
  imageProps?: Pick<ComponentProps<"img">, "ref" | "src" | "decoding" | "onError">;
  /** For its remove button. A file that cannot be removed has none. */
  removeButtonProps?: ButtonElementProps;
}

export interface ListedFilesOptions {
  address: FieldAddress;
  existing: readonly ExistingFile[];
  files: readonly File[];
  disabled?: boolean;
  isRemovable: boolean;
  /** Called before a stored or chosen file is removed. */
  onRemoving: (name: string) => void;
  remove: (index: number) => void;
}

const imageRefs = new WeakMap<Blob, RefCallback<HTMLImageElement>>();

/** The object URL lives exactly as long as the element that shows it. */
function imageRefOf(file: Blob): RefCallback<HTMLImageElement> {
  if (!imageRefs.has(file)) {
    imageRefs.set(file, (image: HTMLImageElement) => {
      const url = URL.createObjectURL(file);
      image.src = url;
      return () => URL.revokeObjectURL(url);
    });
  }
  return imageRefs.get(file)!;
}

/** The stored files of a field, then the chosen ones, each with its own error. */
export function useListedFiles(options: ListedFilesOptions): ListedFile[] {
  const { address, existing, files, disabled, isRemovable, onRemoving, remove } = options;
  const { locale } = useSettings();
  const strings = useStrings(richFieldStrings);
  const errors = useItemErrors(address);
  const [broken, setBroken] = useState<readonly (Blob | string)[]>([]);

  function imageProps(source: Blob | string | undefined): ListedFile["imageProps"] {
    if (!source || broken.includes(source)) return undefined;
    return {
      ...(typeof source === "string" ? { src: source } : { ref: imageRefOf(source) }),
      decoding: "async",
      onError: () => setBroken((sources) => [...sources, source]),
    };
  }

  function rowOf({ name, size }: ExistingFile, onRemove?: () => void): Omit<ListedFile, "key"> {
    const row = { name, size: size === undefined ? size : formatSize(size, locale) };
    if (!isRemovable || !onRemove) return row;
    function onClick(): void {
      onRemoving(name);
      onRemove?.();
    }
    const label = strings.removeItem(name);
    return {
      ...row,
      removeButtonProps: { type: "button", "aria-label": label, disabled, onClick },
    };
  }

  return [
    ...existing.map((file, index) => ({
      ...rowOf(file, file.onRemove),
      key: `stored ${index}`,
      href: file.href,
      imageProps: imageProps(file.previewUrl),
    })),
    ...files.map((file, index) => ({
      ...rowOf(file, () => remove(index)),
      key: `${index} ${fileKey(file)}`,
      error: errors[index],
      imageProps: file.type.startsWith("image/") && handlesFiles() ? imageProps(file) : undefined,
    })),
  ];
}
