import { useEffect } from "react";
import { hydrateRoot } from "react-dom/client";
import { pages, type PageName } from "./pages";
import type { PageProps } from "./pages/page";

const { dataset } = document.documentElement;
const { name, props } = JSON.parse(dataset.page!) as { name: PageName; props: PageProps };
const { Page } = pages[name];

function report(problem: unknown): void {
  dataset.problems = `${dataset.problems ?? ""}${problem}\n`;
}
addEventListener("error", (event) => report(event.message));
addEventListener("unhandledrejection", (event) => report(event.reason));
console.error = report;

function App() {
  // A timer, as the fields draw themselves once more after hydration.
  useEffect(() => void setTimeout(() => (dataset.hydrated = "")), []);
  return <Page {...props} />;
}

const host = document.getElementById("host")!;
hydrateRoot((host.shadowRoot ?? host).querySelector("#root")!, <App />);
