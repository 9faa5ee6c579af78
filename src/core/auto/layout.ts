import type { ComponentType, ReactNode } from "react";
import type { FieldValues } from "react-hook-form";
import type { FieldOption } from "../inputs/options";

type Whole = string | number | bigint | boolean | null | undefined | Date | Blob;

type Repeats<Value, Parent> = Parent extends Value ? (Value extends Parent ? true : never) : never;

type Entry<Key extends string | number, Value, Parents> =
  `${Key}` | `${Key}.${Names<Value, Parents>}`;

type Members<Value, Key extends keyof Value, Parents> = Key extends string | number
  ? Entry<Key, Value[Key], Parents | Value>
  : never;

type Names<Value, Parents> = unknown extends Value
  ? string
  : Value extends Whole
    ? never
    : true extends Repeats<Value, Parents>
      ? never
      : Value extends readonly (infer Row)[] | ReadonlySet<infer Row>
        ? Value extends readonly [unknown, ...unknown[]]
          ? Members<Value, keyof Value & `${number}`, Parents>
          : Entry<"*", Row, Parents | Value>
        : Members<Value, keyof Value, Parents>;

/**
 * A field's path, with `*` for the rows of a list: `guests.*.name`. In a schema that contains
 * itself, the outermost name stands for that field at every depth.
 */
export type AutoFieldName<Values> = Names<Values, never>;

/** What a component gets. Every ready-made field takes these. */
export interface AutoFieldProps {
  name: string;
  label: ReactNode;
  description?: ReactNode;
}

/** What a component for an enum, or for a list of them, gets. */
export interface AutoChoiceProps extends AutoFieldProps {
  options: readonly FieldOption<string>[];
}

export type AutoComponent = ComponentType<AutoFieldProps> | ComponentType<AutoChoiceProps>;

/** The component for each type. Any other key is matched against a field's format. */
export interface AutoComponents {
  /** Also gets `type` or `inputMode`, where the format has one. */
  text?: ComponentType<AutoFieldProps>;
  textarea?: ComponentType<AutoFieldProps>;
  password?: ComponentType<AutoFieldProps>;
  number?: ComponentType<AutoFieldProps>;
  /** Also gets `type`: `date`, `time` or `datetime-local`. */
  date?: ComponentType<AutoFieldProps>;
  boolean?: ComponentType<AutoFieldProps>;
  /** One file, or a list of them. */
  file?: ComponentType<AutoFieldProps>;
  select?: ComponentType<AutoChoiceProps>;
  multiselect?: ComponentType<AutoChoiceProps>;
  /** A field that has `loadOptions`, which it also gets. */
  combobox?: ComponentType<AutoChoiceProps>;
  [format: string]: AutoComponent | undefined;
}

/** Changes to one field, group or list. */
export interface AutoFieldOverride {
  /** Replaces the label. */
  label?: ReactNode;
  /** Replaces the hint. */
  description?: ReactNode;
  /** What one row of a list is called. */
  rowLabel?: string;
  /** The labels of an enum's options, by value. */
  optionLabels?: Readonly<Record<string, string>>;
  /** Makes it a choice among these, such as the rows that a foreign key may point at. */
  options?: readonly FieldOption<string>[];
  /**
   * Makes it a search, and finds the options for what is typed. `options` are then those offered
   * before a search and without scripts, so give the current one there.
   */
  loadOptions?: (
    query: string,
    context: { signal: AbortSignal },
  ) => Promise<readonly FieldOption<string>[]>;
  /** Further props for the component, such as `placeholder` or `autoComplete`. */
  props?: Readonly<Record<string, unknown>>;
  /** Draws it with another component. */
  component?: AutoComponent;
  /** Draws it with JSX of your own. `options` is empty unless the field is a choice. */
  render?: (field: AutoFieldProps, options: readonly FieldOption<string>[]) => ReactNode;
}

/** How the fields depart from the schema. */
export interface AutoLayout<Values = FieldValues> {
  /** Changes to single fields, by name. */
  fields?: NoInfer<{ [Name in AutoFieldName<Values>]?: AutoFieldOverride }>;
  /** The fields that come first in their group, in this order. */
  order?: readonly NoInfer<AutoFieldName<Values>>[];
  /** The fields that are not drawn. One that has a value still posts it. */
  omit?: readonly NoInfer<AutoFieldName<Values>>[];
  /** Replaces the component for a type or a format. */
  components?: AutoComponents;
}
