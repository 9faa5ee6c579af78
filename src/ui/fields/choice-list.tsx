import { cva } from "class-variance-authority";
import type { BoundChoice } from "formstead/core";
import type { ComponentType, ReactElement } from "react";
import { cn } from "../cn";

const listStyles = cva("col-span-full min-w-0 text-[length:var(--formstead-text,0.875rem)]/5", {
  variants: {
    layout: {
      // The options join the fieldset's grid, so that `controlClassName` can set them in columns.
      stack: "contents gap-2 in-data-[label-position=side]:grid",
      row: "flex flex-wrap gap-x-6 gap-y-2",
      cards: "grid grid-cols-[repeat(auto-fit,minmax(min(10rem,100%),1fr))] gap-2",
      segments:
        "box-border flex min-h-[var(--formstead-control-height,2.25rem)] w-fit flex-wrap gap-0.5 rounded-md bg-muted p-0.5 [[aria-invalid=true]>&]:outline [[aria-invalid=true]>&]:outline-destructive",
      "stacked-segments":
        "grid auto-rows-[minmax(2rem,auto)] gap-0.5 rounded-md bg-muted p-0.5 [[aria-invalid=true]>&]:outline [[aria-invalid=true]>&]:outline-destructive",
    },
  },
});

const choiceStyles = cva("relative box-border grid", {
  variants: {
    variant: {
      default: "content-start justify-items-start gap-0.5",
      card: "content-start gap-0.5 rounded-lg border border-input bg-background p-3 shadow-xs outline-offset-2 outline-ring has-checked:border-primary has-checked:bg-muted has-checked:inset-ring has-checked:inset-ring-primary has-focus-visible:outline-2 has-disabled:border-border has-disabled:shadow-none [[aria-invalid=true]_&]:border-destructive",
      segmented:
        "grow place-items-center rounded-sm border border-transparent px-3 text-center text-muted-foreground outline-ring has-checked:border-input has-checked:bg-background has-checked:text-foreground has-checked:shadow-xs has-focus-visible:outline-2 has-disabled:opacity-50 forced-colors:border-[Canvas] forced-colors:has-checked:border-[Highlight]",
    },
  },
});

// A card's or a segment's label stretches over all of it, so a click anywhere chooses.
const labelStyles = cva("m-0 flex items-start gap-2 has-disabled:cursor-not-allowed", {
  variants: {
    variant: {
      default: "has-disabled:text-muted-foreground [&>input]:mt-0.5",
      card: "cursor-pointer font-medium after:absolute after:inset-0 has-disabled:text-muted-foreground [&>input]:z-1 [&>input]:mt-0.5 [&>input]:outline-none",
      segmented:
        "cursor-pointer font-medium [&>input]:absolute [&>input]:inset-0 [&>input]:size-full [&>input]:opacity-0!",
    },
  },
});

/** How a checkbox or radio group looks. */
export interface ChoiceLook {
  /** Plain options, a bordered card for each, or one bar of segments. @default "default" */
  variant?: "default" | "card" | "segmented";
  /** Stacks the options, or sets them in a row that wraps. Segments are a row by default. */
  orientation?: "vertical" | "horizontal";
}

interface ChoiceListProps extends ChoiceLook {
  /** `Checkbox` or `Radio`. */
  as: ComponentType<BoundChoice["inputProps"]>;
  choices: BoundChoice[];
}

const LAYOUTS = {
  default: { vertical: "stack", horizontal: "row" },
  card: { vertical: "stack", horizontal: "cards" },
  segmented: { vertical: "stacked-segments", horizontal: "segments" },
} as const;

/** The options of a group, each with its label and hint. */
export function ChoiceList({
  as: Control,
  choices,
  variant = "default",
  orientation = variant === "segmented" ? "horizontal" : "vertical",
}: ChoiceListProps): ReactElement {
  return (
    <div
      data-slot="choice-list"
      data-variant={variant}
      className={listStyles({ layout: LAYOUTS[variant][orientation] })}
    >
      {choices.map(({ label, description, descriptionId, inputProps }) => (
        <div key={inputProps.value} data-slot="choice" className={choiceStyles({ variant })}>
          <label data-slot="choice-label" className={labelStyles({ variant })}>
            <Control {...inputProps} />
            <span>{label}</span>
          </label>
          {descriptionId && (
            <p
              data-slot="choice-description"
              id={descriptionId}
              className={cn("m-0 ps-6 text-muted-foreground", variant === "segmented" && "sr-only")}
            >
              {description}
            </p>
          )}
        </div>
      ))}
    </div>
  );
}
