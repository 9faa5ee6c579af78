import { cva } from "class-variance-authority";
import { useId, type ReactElement, type ReactNode } from "react";
import { twMerge as cn } from "tailwind-merge";

const link = cva(
  "rounded-sm underline underline-offset-4 outline-offset-2 outline-ring focus-visible:outline-2",
);

/** For a link in a block's text. Fast Refresh allows a plain string beside a component. */
export const linkStyles = `${link()}`;

interface BlockCardProps {
  title: string;
  description: ReactNode;
  /** For a form of a few short fields. */
  isNarrow?: boolean;
  className?: string;
  children: ReactNode;
}

/** The frame of a block. It is a container, so fields pair up by its width and not the window's. */
export function BlockCard({
  title,
  description,
  isNarrow,
  className,
  children,
}: BlockCardProps): ReactElement {
  const titleId = useId();

  return (
    <section
      aria-labelledby={titleId}
      className={cn(
        "@container grid w-full grid-cols-1 gap-6 rounded-lg border border-border bg-card p-4 text-card-foreground shadow-xs sm:p-6",
        isNarrow ? "max-w-sm" : "max-w-xl",
        className,
      )}
    >
      <div className="grid gap-1">
        <h2 id={titleId} className="text-xl font-semibold tracking-tight">
          {title}
        </h2>
        <p className="text-sm wrap-anywhere text-muted-foreground">{description}</p>
      </div>
      {children}
    </section>
  );
}
