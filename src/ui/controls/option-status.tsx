import type { ReactElement } from "react";
import type { RichFieldStrings } from "../../core/strings/rich-field";
import { Button } from "./button";
import { LineIcon } from "./line-icon";
import type { Found } from "./use-choices";

/** What a list has to say besides its options, if anything. */
export function statusText({ status, choices }: Found, strings: RichFieldStrings): string {
  if (status === "loading") return strings.optionsLoading;
  if (status === "failed") return strings.optionsFailed;
  return choices.length ? "" : strings.optionsEmpty;
}

/** The row for loading, no matches, or a failure. */
export function OptionStatus(props: { found: Found; strings: RichFieldStrings }): ReactElement {
  const { found, strings } = props;
  return (
    <div
      data-slot="option-status"
      data-status={found.status}
      className="flex shrink-0 flex-wrap items-center gap-2 px-3 py-2.5 text-muted-foreground empty:hidden"
    >
      {found.status === "loading" && (
        <LineIcon path="M14 8a6 6 0 1 1-6-6" className="motion-safe:animate-spin" />
      )}
      {statusText(found, strings) || undefined}
      {found.status === "failed" && (
        // The focus stays in the input, where Enter does the same.
        <Button type="button" variant="outline" size="sm" tabIndex={-1} onClick={found.retry}>
          {strings.optionsRetry}
        </Button>
      )}
    </div>
  );
}
