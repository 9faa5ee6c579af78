"use client";

import type { ReactElement } from "react";
import { FileRow } from "../controls/file-row";
import { useSettings, useStrings } from "../../core/settings/provider";
import { richFieldStrings } from "../../core/strings/rich-field";
import { useItemErrors } from "./item-errors";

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

export interface FileListProps {
  existing: readonly ExistingFile[];
  files: readonly File[];
  /** Called before `remove`, which does the removing. Without it there are no buttons. */
  onRemoving?: (name: string) => void;
  remove: (index: number) => void;
  disabled?: boolean;
}

const UNITS = ["kilobyte", "megabyte", "gigabyte"];

function formatSize(bytes: number, locale: string): string {
  const power = Math.min(UNITS.length, `${Math.round(bytes)}`.slice(1).length / 3) | 0;
  const options = { style: "unit", unit: UNITS[power - 1] ?? "byte" } as const;
  return (bytes / 1000 ** power).toLocaleString(locale, {
    ...options,
    unitDisplay: power ? "short" : "long",
    maximumFractionDigits: 1,
  });
}

/** Two files with the same key are one file, chosen twice. */
export function fileKey({ name, size, lastModified }: File): string {
  return `${size} ${lastModified} ${name}`;
}

/** The stored files of a FileField, then the chosen ones, each with its own error. */
export function FileList(props: FileListProps): ReactElement | null {
  const { existing, files, onRemoving, remove, disabled } = props;
  const { locale } = useSettings();
  const strings = useStrings(richFieldStrings);
  const errorOf = useItemErrors();
  if (!existing.length && !files.length) return null;

  const rowOf = ({ name, size }: ExistingFile, remove?: () => void) => ({
    name,
    size: size === undefined ? size : formatSize(size, locale),
    disabled,
    removeLabel: strings.removeItem(name),
    onRemove: onRemoving && remove && (() => (onRemoving(name), remove())),
  });
  return (
    <ul data-slot="file-list" className="m-0 grid min-w-0 list-none gap-2 p-0">
      {existing.map((file, index) => (
        <FileRow
          key={index}
          {...rowOf(file, file.onRemove)}
          href={file.href}
          preview={file.previewUrl}
        />
      ))}
      {files.map((file, index) => (
        <FileRow
          key={`${index} ${fileKey(file)}`}
          {...rowOf(file, () => remove(index))}
          preview={file.type.startsWith("image/") ? file : undefined}
          error={errorOf(index)}
        />
      ))}
    </ul>
  );
}
