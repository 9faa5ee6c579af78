"use client";

import { cva } from "class-variance-authority";
import {
  Fragment,
  useCallback,
  useId,
  useState,
  type ComponentProps,
  type ReactElement,
  type ReactNode,
} from "react";
import { cn } from "../../ui/cn";
import {
  FieldContext,
  useField,
  type ItemContextValue,
  type Links,
  type PartKind,
} from "./context";
import { FormControl } from "./form-control";
import { FormDescription, FormLabel, FormMessage } from "./form-text";

const itemStyles = cva("grid content-start gap-2", {
  variants: {
    orientation: {
      vertical: "",
      horizontal: "grid-cols-[auto_1fr] items-center *:[p]:col-start-2",
    },
  },
});

export interface FormItemProps extends ComponentProps<"div"> {
  /** Stacks the parts, or sets the first beside the rest, as for a checkbox. @default "vertical" */
  orientation?: "vertical" | "horizontal";
}

type Part = ReactElement<{ id?: string; children?: ReactNode }>;

/**
 * Finds the parts in an item's own JSX, so that server HTML is linked without any effect. Only
 * the control is looked for inside other components, which might not render their children.
 */
function writtenParts(children: ReactNode, id: string, hasError: unknown): Links {
  const links: Links = {};
  let control: string | undefined;

  function visit(node: ReactNode, isCertain: boolean): void {
    if (Array.isArray(node)) node.forEach((child) => visit(child, isCertain));
    const { type, props } = (node ?? {}) as Partial<Part>;
    if (!props) return;
    if (type === FormControl) {
      control ??= (props.children as Part | undefined)?.props?.id ?? props.id ?? `${id}-form-item`;
      links[control] = "control";
    }
    if (isCertain) {
      if (type === FormLabel) links[props.id ?? `${id}-form-item-label`] = "label";
      if (type === FormDescription)
        links[props.id ?? `${id}-form-item-description`] = "description";
      if (type === FormMessage && (hasError || props.children)) {
        links[props.id ?? `${id}-form-item-message`] = "description";
      }
    }
    visit(props.children, isCertain && (typeof type === "string" || type === Fragment));
  }

  visit(children, true);
  return links;
}

/** Makes the ids of one field and lays its parts out, in any order or nesting. */
export function FormItem({
  orientation = "vertical",
  className,
  ...props
}: FormItemProps): ReactElement {
  const field = useField("FormItem");
  const ownId = useId();
  const id = ("idsOf" in field ? undefined : field.id) ?? ownId;
  const [reported, setReported] = useState<Links>({});
  const report = useCallback(
    (id: string, kind?: PartKind) => setReported((links) => ({ ...links, [id]: kind })),
    [],
  );
  const written = writtenParts(props.children, id, field.messages[0]);
  const idsOf = (kind: PartKind): string | undefined =>
    Object.keys({ ...written, ...reported })
      .filter((id) => (reported[id] ?? written[id]) === kind)
      .join(" ") || undefined;
  const item: ItemContextValue = { ...field, id, written, reported, idsOf, report };

  return (
    <FieldContext value={item}>
      <div
        data-slot="form-item"
        {...field.state}
        {...props}
        className={cn(itemStyles({ orientation }), className)}
      />
    </FieldContext>
  );
}
