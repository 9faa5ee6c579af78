"use client";

import { useCallback, useState, type ReactElement } from "react";
import { cn } from "../cn";
import { focusStyles } from "./control-styles";
import { LineIcon } from "./line-icon";
import { RemoveButton } from "./remove-button";

export interface FileRowProps {
  name: string;
  /** The size, in words. */
  size?: string;
  /** Makes the name a link. */
  href?: string;
  /** An image, or its URL. */
  preview?: Blob | string;
  error?: string;
  /** Names the button. Without `onRemove` there is none. */
  removeLabel: string;
  onRemove?: () => void;
  disabled?: boolean;
}

/** One file of a list: its picture, name, size and error, and a button to remove it. */
export function FileRow(props: FileRowProps): ReactElement {
  const { name, size, href, preview, error, removeLabel, onRemove, disabled } = props;
  const Name = href ? "a" : "span";
  return (
    <li
      data-slot="file-row"
      data-invalid={error ? "" : undefined}
      className="flex min-w-0 items-center gap-3 rounded-md border border-border p-2 text-sm data-invalid:border-destructive"
    >
      <Preview source={preview} />
      <span data-slot="file-text" className="grid min-w-0 grow justify-items-start">
        <Name
          data-slot="file-name"
          href={href}
          className={cn(focusStyles, "font-medium wrap-anywhere text-inherit", href && "underline")}
        >
          <bdi>{name}</bdi>
        </Name>
        {size && (
          <bdi
            data-slot="file-size"
            className="text-xs text-muted-foreground"
            suppressHydrationWarning
          >
            {size}
          </bdi>
        )}
        {error && (
          <span data-slot="file-error" className="whitespace-pre-line text-destructive">
            {error}
          </span>
        )}
      </span>
      {onRemove && (
        <RemoveButton
          aria-label={removeLabel}
          disabled={disabled}
          onClick={onRemove}
          className="size-8 disabled:opacity-50"
        />
      )}
    </li>
  );
}

function Preview({ source }: { source?: Blob | string }): ReactElement {
  const [broken, setBroken] = useState<Blob | string>();
  // The object URL lives exactly as long as the element that shows it.
  const show = useCallback(
    (image: HTMLImageElement) => {
      if (!(source instanceof Blob)) return;
      const url = (image.src = URL.createObjectURL(source));
      return () => URL.revokeObjectURL(url);
    },
    [source],
  );

  return (
    <span
      data-slot="file-preview"
      className="flex size-10 shrink-0 items-center justify-center overflow-hidden rounded-sm bg-muted text-muted-foreground"
    >
      {source && source !== broken ? (
        <img
          data-slot="file-image"
          ref={show}
          src={typeof source === "string" ? source : undefined}
          alt=""
          decoding="async"
          onError={() => setBroken(source)}
          className="size-full object-cover"
        />
      ) : (
        <LineIcon path="M9 1.75H3.5v12.5h9V5.25L9 1.75v3.5h3.5" className="size-5" />
      )}
    </span>
  );
}
