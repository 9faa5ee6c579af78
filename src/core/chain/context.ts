"use client";

import { createContext, useContext, type Context } from "react";
import type { Control, ControllerFieldState } from "react-hook-form";
import type { Box, ChainField } from "./chain-field";
import type { Links } from "./links";

/** What a schema adds to a field. */
export interface FieldExtras {
  /** The id for the field's FormItem, where the error summary must know it in advance. */
  id?: string;
  /** Further props for the child of FormControl, given its own. */
  controlProps?: (own: Record<string, unknown>) => object | undefined;
  /** Words for the label to add, such as "(optional)". */
  marker?: string;
  /** Stands in for an error that has no words. */
  fallback?: string;
}

export interface FieldContextValue {
  name: string;
  fieldState: ControllerFieldState;
  mounted: ChainField;
  extras: FieldExtras | undefined;
  messages: string[];
  /** Whether a screen reader hears this field's message as it changes. */
  live: "polite" | "off";
  /** The `data-*` attributes that every part carries. */
  state: Record<string, "">;
  /** For the parts that are in no FormItem. */
  links: Links;
}

/** What is around a part. Any of it may be missing, and the part is then wired to the rest. */
export interface Scope {
  field?: FieldContextValue;
  /** Those of the nearer of the item and the field. */
  links?: Links;
  /** Those of the further one, whose label may be meant for the same control. */
  outerLinks?: Links;
  box?: Box;
  /** Whether the item is inside another item of its field, as one choice of a group is. */
  isChoice?: boolean;
}

/** Holds only the control, which never changes, so that the form's state renders no field. */
export const ControlContext: Context<Control | undefined> = createContext<Control | undefined>(
  undefined,
);

export const FieldContext: Context<FieldContextValue | undefined> = createContext<
  FieldContextValue | undefined
>(undefined);

/** The scope of the parts that are in an item, and in no field within that item. */
export const ItemContext: Context<Scope | undefined> = createContext<Scope | undefined>(undefined);

export function useScope(): Scope {
  const field = useContext(FieldContext);
  const item = useContext(ItemContext);
  if (item && item.field === field) return item;
  return { field, links: field?.links, outerLinks: item?.links, box: item?.box };
}

/** Passes a value on, or names the parent that should have provided it. */
export function provided<Value>(
  value: Value | null | undefined,
  part: string,
  parent: string,
): Value {
  if (!value) throw new Error(`${part} is outside <${parent}>. Wrap it in one.`);
  return value;
}

export function useControl(part: string): Control {
  return provided(useContext(ControlContext), part, "Form {...form}");
}

export function useField(part: string): FieldContextValue {
  return provided(useContext(FieldContext), part, "FormField");
}
