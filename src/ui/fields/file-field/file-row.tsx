import type { ListedFile } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { focusStyles } from "../../controls/control-styles";
import { LineIcon } from "../../controls/line-icon";
import { RemoveButton } from "../../controls/remove-button";

/** One file of a list: its picture, name, size and error, and a button to remove it. */
export function FileRow({ file }: { file: ListedFile }): ReactElement {
  const { name, size, href, error, imageProps, removeButtonProps } = file;
  const Name = href ? "a" : "span";

  return (
    <li
      data-slot="file-row"
      data-invalid={error ? "" : undefined}
      className="flex min-w-0 items-center gap-3 rounded-md border border-border p-2 text-[length:var(--formstead-text,0.875rem)]/5 data-invalid:border-destructive"
    >
      <span
        data-slot="file-preview"
        className="flex size-10 shrink-0 items-center justify-center overflow-hidden rounded-sm bg-muted text-muted-foreground"
      >
        {imageProps ? (
          // In a <picture>, Next's linter does not ask for its Image, which takes no object URL.
          <picture data-slot="file-picture" className="size-full">
            <img
              data-slot="file-image"
              alt=""
              {...imageProps}
              className="block size-full object-cover"
            />
          </picture>
        ) : (
          <LineIcon path="M9 1.75H3.5v12.5h9V5.25L9 1.75v3.5h3.5" className="size-5" />
        )}
      </span>
      <span data-slot="file-text" className="grid min-w-0 grow justify-items-start">
        <Name
          data-slot="file-name"
          href={href}
          className={cn(focusStyles, "font-medium wrap-anywhere text-inherit", href && "underline")}
        >
          <bdi translate="no">{name}</bdi>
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
      {removeButtonProps && (
        <RemoveButton {...removeButtonProps} className="size-8 disabled:opacity-50" />
      )}
    </li>
  );
}
