import type { ComponentProps, ElementType, ReactNode } from "react";
import type { ControllerProps, FieldValues, UseControllerReturn } from "react-hook-form";
import type { ControlOf } from "../fields/control-of";
import type { FieldNameOf } from "../fields/field-name";
import type { FormLayout, FormSize, LabelPosition } from "./layout";

/** What every ready-made field takes. `Fit` is the type of value that it can hold. */
export interface FieldProps<Values extends FieldValues = FieldValues, Fit = unknown> {
  /** The form's `control`, which types `name`. Beneath a form it may be left out. */
  control?: ControlOf<Values>;
  /** The path of the value. */
  name: NoInfer<FieldNameOf<Values, Fit>>;
  /** Names the field. */
  label: ReactNode;
  /** Puts the label above the control, beside it, or out of sight. By default, as the form does. */
  labelPosition?: LabelPosition;
  /** A hint, read out with the field. */
  description?: ReactNode;
  /** Stops edits and takes the field out of the tab order. */
  disabled?: boolean;
  /** React Hook Form's own rules, for a form that has no schema or resolver. */
  rules?: ControllerProps["rules"];
  /** The first value, where the form's `defaultValues` has none. */
  defaultValue?: Fit | null;
  /** Drops the value when the field unmounts. */
  shouldUnregister?: boolean;
  /** Goes on the item: the box around label, control and texts. */
  className?: string;
  /** Goes on the control. */
  controlClassName?: string;
  /** Rendered last inside the item, such as a `FormCheck`. */
  children?: ReactNode;
}

/** The props of a field's element, less those that the field gives its own meaning or sets. */
export type ElementProps<Element extends ElementType, Taken extends string = never> = Omit<
  ComponentProps<Element>,
  keyof FieldProps | "value" | "checked" | "defaultChecked" | "size" | Taken
> & {
  /** The field's size; by default, the form's. A number is the native `size` attribute. */
  size?: FormSize | number;
};

/** What a field shows around its control. */
export interface FrameProps extends FormLayout {
  label: ReactNode;
  description?: ReactNode;
  /** Follows a group's legend, such as "(optional)". `FormLabel` adds it to other labels itself. */
  marker?: string;
  /** The id for the label, where something else points at it. */
  labelId?: string;
  /** The id for a group's hint, by which each of its inputs is described. */
  descriptionId?: string;
  /** The same for its message. */
  messageId?: string;
  className?: string;
  /** The field's `children`, which go last. */
  footer?: ReactNode;
}

/** A field's props, sorted by the part that takes them. */
export interface FieldParts {
  /** For `FormField`. */
  fieldProps: Omit<ControllerProps, "render">;
  /** For whatever draws the label, the hint and the message. */
  frameProps: FrameProps;
  /** For `FormControl`, which adds the ids of the hint and the message to these. */
  controlProps: { "aria-describedby"?: string };
}

/** What `FormField` passes to its `render`. */
export type FieldRenderState = Pick<UseControllerReturn, "field" | "fieldState">;

/** What the hook of each ready-made field returns. */
export interface FieldHook<Bound> extends FieldParts {
  /** Call this in `FormField`'s `render`. It gives the props that depend on the field's value. */
  bind: (state: FieldRenderState) => Bound;
}

/** Props for a native element. `size` is left untyped, as design systems give it other values. */
export type NativeProps<Element extends ElementType> = Omit<
  ComponentProps<Element>,
  "size" | "children"
>;

type SplitProps = Omit<FieldProps, "control" | "name"> & {
  control?: object;
  name: string;
  size?: FormSize | number;
  "aria-describedby"?: string;
};

/** What is left of a field's props for its element. `className` is the field's `controlClassName`. */
export type RestProps<Props> = Omit<Props, keyof SplitProps> & { className?: string };

/** Sorts a field's props by the part that takes them. `rest` is for the element itself. */
export function splitFieldProps<Props extends SplitProps>(
  props: Props,
): FieldParts & { rest: RestProps<Props> } {
  const {
    control,
    name,
    disabled,
    rules,
    defaultValue,
    shouldUnregister,
    label,
    labelPosition,
    size,
    description,
    className,
    controlClassName,
    children,
    "aria-describedby": describedBy,
    ...rest
  } = props;

  const fieldProps = { control, name, disabled, rules } as FieldParts["fieldProps"];
  // FormField takes a slower path for these two, even when they are undefined.
  if (defaultValue !== undefined) fieldProps.defaultValue = defaultValue;
  if (shouldUnregister !== undefined) fieldProps.shouldUnregister = shouldUnregister;

  const frameProps: FrameProps = { label, labelPosition, description, className, footer: children };
  if (typeof size === "number") Object.assign(rest, { size });
  else frameProps.size = size;
  if (controlClassName) Object.assign(rest, { className: controlClassName });

  return {
    fieldProps,
    frameProps,
    controlProps: { "aria-describedby": describedBy },
    rest: rest as RestProps<Props>,
  };
}
