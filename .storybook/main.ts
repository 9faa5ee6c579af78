import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { StorybookConfig } from "@storybook/react-vite";
import { mergeConfig } from "vite";
import { catalogPlugin } from "./catalog/plugin.ts";

// `npm start` and `npm run build:storybook` build the registry first. Story tests do without it.
const registry = resolve(process.env.REGISTRY_DIR ?? "r");

const config: StorybookConfig = {
  stories: ["../stories/**/*.stories.tsx"],
  addons: [
    "@storybook/addon-docs",
    "@storybook/addon-a11y",
    "@storybook/addon-themes",
    "@storybook/addon-vitest",
  ],
  framework: {
    name: "@storybook/react-vite",
    options: { builder: { viteConfigPath: ".storybook/vite.config.ts" } },
  },
  staticDirs: existsSync(registry) ? [{ from: registry, to: "/r" }] : [],
  // The catalog does this job: react-docgen cannot follow a props type into another file.
  typescript: { reactDocgen: false },
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [catalogPlugin()],
      // The catalog knows a component by its name.
      build: { rolldownOptions: { output: { keepNames: true } }, reportCompressedSize: false },
    }),
  docs: { defaultName: "Overview" },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
};

export default config;
