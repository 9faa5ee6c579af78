import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import { useSyncExternalStore, type PropsWithChildren, type ReactElement } from "react";
import { brand } from "../brand";

const html = document.documentElement;

function onClassChange(notify: () => void): () => void {
  const observer = new MutationObserver(notify);
  observer.observe(html, { attributeFilter: ["class"] });
  return () => observer.disconnect();
}

/** A docs page that turns dark with its stories. */
export default function Container(props: PropsWithChildren<DocsContainerProps>): ReactElement {
  const isDark = useSyncExternalStore(onClassChange, () => html.classList.contains("dark"));
  return <DocsContainer {...props} theme={brand[isDark ? "dark" : "light"]} />;
}
