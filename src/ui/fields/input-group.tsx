import { cva } from "class-variance-authority";
import type { AffixProps } from "formstead/core";
import type { ReactElement, ReactNode } from "react";

const bareStyles = cva("grid min-w-0")();
// The group takes over the input's border, background and focus ring.
const boxStyles = cva(
  "box-border flex min-h-[var(--formstead-control-height,2.25rem)] w-full min-w-0 gap-2 rounded-md border border-input bg-background px-3 shadow-xs text-[length:var(--formstead-text,0.875rem)]/5 text-foreground pointer-coarse:text-base -outline-offset-1 outline-ring has-[>:focus-visible]:outline-2 has-aria-invalid:border-destructive has-aria-invalid:outline-destructive has-[[readonly]]:bg-muted has-[>:disabled]:border-input/50 [&>input]:h-auto [&>input]:rounded-none [&>input]:border-0 [&>input]:bg-transparent! [&>input]:px-0 [&>input]:shadow-none! [&>input]:outline-none",
)();

export interface InputGroupProps extends AffixProps {
  /** Draws the box even with no affix, around a control that has none of its own. */
  hasBox?: boolean;
  /** The `Input`. */
  children: ReactNode;
}

/** Draws one box around an `Input` and its affixes. With none, the input keeps its own box. */
export function InputGroup(props: InputGroupProps): ReactElement {
  const { prefix, suffix, prefixId, suffixId, children } = props;
  const hasBox = props.hasBox || prefix || suffix;

  // The element is there even with no affix, so that the input keeps focus when one appears.
  return (
    <div data-slot="input-group" className={hasBox ? boxStyles : bareStyles}>
      {prefix && <Affix id={prefixId}>{prefix}</Affix>}
      {children}
      {suffix && <Affix id={suffixId}>{suffix}</Affix>}
    </div>
  );
}

function Affix(props: { id?: string; children: ReactNode }): ReactElement {
  return (
    <span
      data-slot="input-affix"
      className="flex shrink-0 items-center text-muted-foreground"
      {...props}
    />
  );
}
