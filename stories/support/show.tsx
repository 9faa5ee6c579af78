import type { Decorator } from "@storybook/react-vite";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";

const SHOW = "formstead-show";

/** A submit handler that prints the values beneath the story. Shown source has `console.log`. */
export function show(values: unknown, event?: { target: EventTarget }): void {
  event?.target.dispatchEvent(new CustomEvent(SHOW, { bubbles: true, detail: values }));
}

/** Values as JSON, with a file as its name. */
export function print(values: unknown, indent?: number): string {
  return JSON.stringify(
    values,
    (_, value) => (value instanceof File ? `File: ${value.name}` : value),
    indent,
  );
}

function ShownValues({ children }: { children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  const [text, setText] = useState("");
  useEffect(() => {
    const element = box.current!;
    const onShow = (event: Event): void => setText(print((event as CustomEvent).detail));
    element.addEventListener(SHOW, onShow);
    return () => element.removeEventListener(SHOW, onShow);
  }, []);

  return (
    <div ref={box} data-centred>
      {children}
      {text && (
        <div className="mt-6 grid max-w-md gap-1 rounded-md bg-muted p-3 text-xs">
          <span className="font-medium text-muted-foreground">Submitted</span>
          <code dir="ltr" className="wrap-anywhere">
            {text}
          </code>
        </div>
      )}
    </div>
  );
}

/** Gives `show` its place. */
export const withShownValues: Decorator = (Story) => (
  <ShownValues>
    <Story />
  </ShownValues>
);
