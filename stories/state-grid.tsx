import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { lookFocused, shareFocusStyles } from "./support/look-focused";

/** Lays the states of a component side by side, in as many columns as fit. */
export function StateGrid({
  children,
  wide,
}: {
  children: ReactNode;
  wide?: boolean;
}): ReactElement {
  useEffect(shareFocusStyles, []);
  const columns = wide
    ? "grid-cols-[repeat(auto-fill,minmax(min(19rem,100%),1fr))]"
    : "grid-cols-[repeat(auto-fill,minmax(min(14rem,100%),1fr))]";
  // In a narrower cell, a side label would go back on top.
  const forSideLabels =
    "has-data-[label-position=side]:grid-cols-[repeat(auto-fill,minmax(min(28rem,100%),1fr))]";
  return (
    <div className={`grid max-w-5xl items-start gap-8 ${columns} ${forSideLabels}`}>{children}</div>
  );
}

/** One captioned cell of a StateGrid. The one called "Focused" looks it. */
export function State({ name, children }: { name: string; children: ReactNode }): ReactElement {
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    if (name === "Focused") lookFocused(box.current!);
  });

  return (
    <figure ref={box} className="relative m-0 grid min-w-0 grid-cols-1 gap-3">
      <figcaption
        lang="en"
        className="border-b border-border pb-1.5 text-xs font-medium tracking-wide text-muted-foreground uppercase"
      >
        {name}
      </figcaption>
      <div>{children}</div>
    </figure>
  );
}

interface StatesProps<Props> {
  /** The props of each state, by its caption. */
  of: Record<string, Props>;
  wide?: boolean;
  children: (props: NoInfer<Props>) => ReactNode;
}

/** Draws the same thing once for each state. */
export function EachState<Props>({ of, wide, children }: StatesProps<Props>): ReactElement {
  return (
    <StateGrid wide={wide}>
      {Object.entries(of).map(([name, props]) => (
        <State key={name} name={name}>
          {children(props)}
        </State>
      ))}
    </StateGrid>
  );
}
