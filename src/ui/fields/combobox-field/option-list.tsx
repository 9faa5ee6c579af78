import type { ComboboxInputState } from "formstead/core";
import type { ReactElement } from "react";
import { cn } from "../../cn";
import { Button } from "../../controls/button";
import { LineIcon } from "../../controls/line-icon";

/** The listbox of a combobox. */
export function OptionList({ state }: { state: ComboboxInputState }): ReactElement {
  const { listProps, rowsProps, options, isWindowed } = state;

  return (
    <div
      data-slot="option-list"
      {...listProps}
      className="min-h-0 overflow-y-auto overscroll-contain p-1 outline-none"
    >
      <div {...rowsProps}>
        {options.map(({ key, label, description, isSelected, isNew, optionProps }) => (
          <div
            key={key}
            data-slot="option"
            {...optionProps}
            className={cn(
              "box-border flex min-h-8 items-center gap-2 rounded-sm px-2 py-1",
              "-outline-offset-1 outline-input aria-disabled:opacity-50",
              "data-active:bg-accent data-active:text-accent-foreground data-active:outline-1",
              "forced-colors:data-active:-outline-offset-2 forced-colors:data-active:outline-2",
            )}
          >
            {isNew && <LineIcon path="M8 3v10M3 8h10" className="text-muted-foreground" />}
            <span
              data-slot="option-text"
              className={cn(
                "grid min-w-0 grow justify-items-start *:max-w-full",
                isWindowed ? "*:truncate" : "wrap-anywhere",
              )}
            >
              <bdi data-slot="option-label">{label}</bdi>
              {description && (
                <bdi
                  data-slot="option-description"
                  className="text-xs text-muted-foreground in-data-active:text-inherit"
                >
                  {description}
                </bdi>
              )}
            </span>
            {isSelected && <LineIcon path="m3 8.5 3.5 3.5L13 4.5" />}
          </div>
        ))}
      </div>
    </div>
  );
}

/** The row for loading, no matches, or a failure. */
export function OptionStatus({
  status,
}: Required<Pick<ComboboxInputState, "status">>): ReactElement {
  return (
    <div
      data-slot="option-status"
      data-status={status.kind}
      className="flex shrink-0 flex-wrap items-center gap-2 px-3 py-2.5 text-muted-foreground"
    >
      {status.kind === "loading" && (
        <LineIcon path="M14 8a6 6 0 1 1-6-6" className="motion-safe:animate-spin" />
      )}
      <span>{status.text}</span>
      {status.retryButtonProps && (
        <Button {...status.retryButtonProps} variant="outline" size="sm" />
      )}
    </div>
  );
}
