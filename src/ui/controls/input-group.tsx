import type { ComponentProps, ReactElement, ReactNode } from "react";
import { cn } from "../cn";
import { textBoxStyles } from "./control-styles";

export interface Affixes {
  /** Shown in the box before the text: a word, a sign, an icon or a button. */
  prefix?: ReactNode;
  /** Shown in the box after the text. */
  suffix?: ReactNode;
}

export interface InputGroupProps extends Omit<ComponentProps<"div">, "prefix">, Affixes {}

/** The ids for the input's `aria-describedby`: affixes that are text, such as a unit, then `more`. */
export function affixIds(id: string, { prefix, suffix }: Affixes, more?: string): string {
  const idOf = (affix: ReactNode, side: string) => affix && typeof affix === "string" && id + side;
  return [idOf(prefix, "prefix"), idOf(suffix, "suffix"), more].filter(Boolean).join(" ");
}

/** Draws one box around an `Input` and its affixes. With none, the input keeps its own box. */
export function InputGroup({ prefix, suffix, className, ...props }: InputGroupProps): ReactElement {
  const draw = (affix: ReactNode, side: string): ReactNode =>
    affix && (
      <span
        data-slot="input-affix"
        id={props.id && props.id + side}
        className="flex shrink-0 items-center text-muted-foreground"
      >
        {affix}
      </span>
    );

  return (
    <div
      data-slot="input-group"
      {...props}
      className={cn(
        prefix || suffix
          ? [
              textBoxStyles,
              "flex h-9 gap-2 -outline-offset-1 has-[>:focus-visible]:outline-2",
              "has-aria-invalid:border-destructive has-aria-invalid:outline-destructive",
              "has-[[readonly]]:bg-muted has-[>:disabled]:border-input/50",
              "[&>input]:h-auto [&>input]:rounded-none [&>input]:border-0 [&>input]:bg-transparent",
              "[&>input]:px-0 [&>input]:shadow-none [&>input]:outline-none",
            ]
          : "contents",
        className,
      )}
    >
      {draw(prefix, "prefix")}
      {props.children}
      {draw(suffix, "suffix")}
    </div>
  );
}
