import { reactRouter } from "@react-router/dev/vite";
import tailwindcss from "@tailwindcss/vite";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [tailwindcss(), reactRouter()],
  // The development server reloads the page, form and all, when it first meets a dependency.
  optimizeDeps: {
    include: ["formstead", "formstead/prisma", "formstead/server", "react-hook-form", "zod"],
  },
});
