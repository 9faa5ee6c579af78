import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./app.css";

// Each variant is the same form, drawn with another components/ui/form.tsx.
import { variants } from "./variants";

const PetForm = variants[location.search.slice(1) || "after"];

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <PetForm />
  </StrictMode>,
);
