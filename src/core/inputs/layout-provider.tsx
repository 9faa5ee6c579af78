"use client";

import { useMemo, type ReactElement, type ReactNode } from "react";
import { LayoutContext, useFormLayout, type FormLayout } from "./layout";

export interface FormLayoutProviderProps extends FormLayout {
  children?: ReactNode;
}

/** Sets the layout of the fields beneath it. It renders no element. */
export function FormLayoutProvider(props: FormLayoutProviderProps): ReactElement {
  const { labelPosition, size } = useFormLayout(props);
  const layout = useMemo(() => ({ labelPosition, size }), [labelPosition, size]);
  return <LayoutContext value={layout}>{props.children}</LayoutContext>;
}
