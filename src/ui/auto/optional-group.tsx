"use client";

import type { ReactElement, ReactNode } from "react";
import { useAutoOptionalLevel, type AutoGroupNode } from "formstead/core";
import { cn } from "../cn";
import { Button } from "../controls/button";

interface OptionalGroupProps {
  node: AutoGroupNode;
  name: string;
  /** The group. It is not rendered until it is wanted, since it holds another of these. */
  children: ReactNode;
}

/** Where an object that contains itself may stop, with a button that adds or removes a level. */
export function OptionalGroup({ node, name, children }: OptionalGroupProps): ReactElement {
  const { state, content, toggleText, toggle, ref } = useAutoOptionalLevel(node, name, children);
  return (
    <div
      data-slot="auto-optional"
      ref={ref}
      className={cn(
        "grid gap-4 empty:hidden",
        state === "open" && "border-0 border-s border-solid border-border ps-3",
      )}
    >
      {state === "spare" ? (
        <details>
          <summary
            data-slot="auto-optional-summary"
            className="mb-2 cursor-pointer rounded-sm text-sm font-medium focus-visible:outline-2 focus-visible:outline-offset-2 focus-visible:outline-ring"
          >
            {toggleText}
          </summary>
          {content}
        </details>
      ) : (
        content
      )}
      {toggle && (
        <Button
          type="button"
          variant="outline"
          size="sm"
          className="justify-self-start"
          onClick={toggle}
        >
          {toggleText}
        </Button>
      )}
    </div>
  );
}
