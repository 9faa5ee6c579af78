import { StrictMode, type ReactElement } from "react";
import { hydrateRoot, type Root } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { act } from "@testing-library/react";
import { onTestFinished } from "vitest";

/** Puts an element's server HTML on the page. Nothing runs until `hydrate` is called. */
export function serve(element: ReactElement) {
  const tree = <StrictMode>{element}</StrictMode>;
  const html = renderToString(tree);
  const container = document.body.appendChild(document.createElement("div"));
  container.innerHTML = html;
  let root: Root | undefined;
  onTestFinished(() => {
    act(() => root?.unmount());
    container.remove();
  });
  const hydrate = () =>
    act(async () => {
      root = hydrateRoot(container, tree, { onRecoverableError: (error) => console.error(error) });
    });
  return { html, container, hydrate };
}
