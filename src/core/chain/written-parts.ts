import { Fragment, isValidElement, type ElementType, type ReactNode } from "react";

export type PartType = "item" | "label" | "control" | "description" | "message";

/** One part, as the others need to know it. */
export interface Link {
  type: PartType;
  id: string;
  /** The id, if the app gave it one. */
  ownId?: string;
  /** Whether the others may point at it. */
  isShown: boolean;
  /** For a control: only the page can tell whether it is there. */
  isAssumed?: boolean;
  /** For a control: a label's `for` cannot target it. */
  isGroup?: boolean;
  /** The part's children, by which it tells itself from another of its type. */
  content?: ReactNode;
}

interface PartProps {
  id?: string;
  htmlFor?: string;
  role?: string;
  children?: ReactNode;
}

const partTypes = new WeakMap<object, PartType>();

/**
 * Says which part each of your own components stands for. FormItem then finds them among its
 * children, and they are linked in server HTML too. Unmarked ones are linked once they mount.
 */
export function markFormParts(parts: { [Type in PartType]?: ElementType }): void {
  for (const [type, part] of Object.entries(parts)) partTypes.set(part as object, type as PartType);
}

/** The id of the first part of a type, in the form that shadcn/ui gives it. */
export function partId(itemId: string, type: PartType): string {
  return type === "control" ? `${itemId}-form-item` : `${itemId}-form-item-${type}`;
}

/** Finds the parts in an item's own JSX, so that they are linked without any effect. */
export function writtenParts(children: ReactNode, itemId: string, hasError: boolean): Link[] {
  const links: Link[] = [];
  let hasComponents = false;

  function nextId(type: PartType): string {
    const id = partId(itemId, type);
    return links.some((link) => link.id === id) ? `${id}-${links.length}` : id;
  }

  function addControl({ id, children: child }: PartProps, isCertain: boolean): void {
    if (!isValidElement<PartProps>(child)) return;
    const ownId = child.props.id ?? id;
    links.push({
      type: "control",
      id: ownId ?? nextId("control"),
      ownId,
      isShown: true,
      isAssumed: !isCertain,
      isGroup:
        typeof child.type === "string"
          ? !/^(input|select|textarea|button)$/.test(child.type)
          : child.props.role?.endsWith("group"),
      content: child,
    });
  }

  function addText(type: PartType, props: PartProps, isCertain: boolean): void {
    const hasText = type !== "message" || hasError || !!props.children;
    links.push({
      type,
      id: props.id ?? nextId(type),
      ownId: props.id,
      isShown: isCertain && hasText && !props.htmlFor,
      content: props.children,
    });
  }

  // Any component but a control might leave its children out, as a closed popover does.
  function visit(node: ReactNode, isCertain: boolean, isControl = false): void {
    if (Array.isArray(node)) for (const child of node) visit(child, isCertain);
    if (!isValidElement<PartProps>(node)) return;
    const type = partTypes.get(node.type as object);
    if (type === "item") return;
    if (type === "control") addControl(node.props, isCertain);
    else if (type) addText(type, node.props, isCertain);
    const isComponent =
      !type && !isControl && typeof node.type !== "string" && node.type !== Fragment;
    hasComponents ||= isComponent;
    visit(node.props.children, isCertain && !isComponent, type === "control");
  }

  visit(children, true);
  const controls = links.filter((link) => link.type === "control");
  // Of several, the first may be around a component that draws no element, as Radix's Select is.
  if (controls.length > 1) for (const control of controls) control.isAssumed = true;
  if (controls.length === 0 && hasComponents) {
    links.push({ type: "control", id: nextId("control"), isShown: true, isAssumed: true });
  }
  return links;
}
