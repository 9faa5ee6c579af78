import { StrictMode, useEffect } from "react";
import { hydrateRoot } from "react-dom/client";
import { Page } from "./page";

const root = document.getElementById("root")!;

function Ready() {
  useEffect(() => root.setAttribute("data-ready", ""), []);
  return <Page lastResult={JSON.parse(decodeURIComponent(root.dataset.result!))} />;
}

hydrateRoot(
  root,
  <StrictMode>
    <Ready />
  </StrictMode>,
);
