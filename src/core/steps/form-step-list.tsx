"use client";

import type { ReactElement } from "react";
import { useFormStepList, type FormStepListProps } from "./use-form-step-list";

/** Lists the steps as done, current or failed, and goes back to one that has been visited. */
export function FormStepList(props: FormStepListProps): ReactElement {
  const { navProps, items } = useFormStepList(props);
  return (
    <nav {...navProps}>
      <ol>
        {items.map(({ name, label, itemProps, buttonProps, statusProps }) => {
          const Box = buttonProps ? "button" : "span";
          return (
            <li key={name} {...itemProps}>
              <Box {...buttonProps}>
                <span>{label}</span>
                {statusProps && <span {...statusProps} />}
              </Box>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
