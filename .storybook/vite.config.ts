import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { sourceAliases } from "../.config/source-aliases.ts";

export default defineConfig({
  plugins: [react(), tailwindcss()],
  resolve: { alias: sourceAliases },
});
