import { isValidElement } from "react";
import type { ControllerRenderProps } from "react-hook-form";

type Props = Record<string, unknown>;

/** Whether a prop can hide no change. An object, or an app's function, may give new answers. */
function isInert(value: unknown, field: ControllerRenderProps): boolean {
  if (typeof value !== "function") return typeof value !== "object" || value === null;
  return value === field.onChange || value === field.onBlur || value === field.ref;
}

function isSameProps(a: Props, b: Props, field: ControllerRenderProps): boolean {
  for (const key in a) if (!(key in b)) return false;
  for (const key in b) if (!isSameOutput(a[key], b[key], field)) return false;
  return true;
}

/** Whether a field's render function has given the same elements again, with only inert props. */
export function isSameOutput(a: unknown, b: unknown, field: ControllerRenderProps): boolean {
  if (isValidElement<Props>(a) && isValidElement<Props>(b)) {
    return (
      a === b || (a.type === b.type && a.key === b.key && isSameProps(a.props, b.props, field))
    );
  }
  if (Array.isArray(a) && Array.isArray(b) && a !== b) {
    return a.length === b.length && a.every((item, i) => isSameOutput(item, b[i], field));
  }
  return Object.is(a, b) && isInert(a, field);
}
