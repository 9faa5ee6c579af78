"use client";

import { createContext, useContext, useLayoutEffect, type Context, type ReactNode } from "react";
import type { Control, ControllerFieldState } from "react-hook-form";
import type { MountedField } from "./chain-state";

/** What a schema adds to a field. */
export interface FieldExtras {
  /** The id for the field's FormItem, where the error summary must know it in advance. */
  id?: string;
  /** Further props for the child of FormControl, given its own. */
  controlProps?: (own: Record<string, unknown>) => object | undefined;
  /** Further props for FormLabel, given its own. */
  labelProps?: (own: { children?: ReactNode; asChild?: boolean }) => object | undefined;
  /** Stands in for an error that has no words. */
  fallback?: string;
}

export interface FieldContextValue extends FieldExtras {
  name: string;
  fieldState: ControllerFieldState;
  messages: string[];
  /** Whether a screen reader hears this field's message as it changes. */
  live: "polite" | "off";
  /** The `data-*` attributes that every part carries. */
  state: Record<string, "">;
  mounted: MountedField;
}

/** A "group" is a control that a label's `for` cannot target; a "description" may be a message. */
export type PartKind = "label" | "control" | "group" | "description";

/** The ids that exist in one FormItem, in order, with what each is. */
export type Links = Record<string, PartKind | undefined>;

export interface ItemContextValue extends FieldContextValue {
  id: string;
  /** The parts in the item's own JSX, which the server knows too. */
  written: Links;
  /** The parts that made themselves known once mounted. */
  reported: Links;
  /** The ids of one kind, written or reported, as an aria attribute wants them. */
  idsOf: (kind: PartKind) => string | undefined;
  report: (id: string, kind?: PartKind) => void;
}

/** Holds only the control, which never changes, so that the form's state renders no field. */
export const ControlContext: Context<Control | undefined> = createContext<Control | undefined>(
  undefined,
);

/** FormItem extends the field's value, so a nested FormField also starts with no item. */
export const FieldContext: Context<FieldContextValue | undefined> = createContext<
  FieldContextValue | undefined
>(undefined);

/** Passes a value on, or names the parent that should have provided it. */
function provided<Value>(value: Value | undefined, part: string, parent: string): Value {
  if (!value) throw new Error(`${part} is outside <${parent}>. Wrap it in one.`);
  return value;
}

export function useControl(part: string): Control {
  return provided(useContext(ControlContext), part, "Form {...form}");
}

export function useField(part: string): FieldContextValue {
  return provided(useContext(FieldContext), part, "FormField");
}

export function useItem(part: string): ItemContextValue {
  const item = useField(part) as ItemContextValue;
  provided(item.idsOf, part, "FormItem");
  return item;
}

/** Tells the item about a part that it could not see in its own JSX. Otherwise does nothing. */
export function useLink({ written, report }: ItemContextValue, id: string, kind?: PartKind): void {
  const isKnown = written[id] === kind;
  useLayoutEffect(() => {
    if (isKnown) return;
    report(id, kind);
    return () => report(id);
  }, [id, kind, isKnown, report]);
}
