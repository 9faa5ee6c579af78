import tailwindcss from "@tailwindcss/vite";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { InlineConfig } from "vite";
import type { App } from "../support/app";
import { shadcnTheme } from "../support/shadcn-theme";

/** The versions and tools of one kind of app. */
export interface Setup {
  name: string;
  packages: string[];
  /** Flags for `tsc`. */
  compilerFlags: string[];
  /** A Tailwind prefix as components.json has it, and a class with that prefix. */
  prefix: string;
  withPrefix: (name: string) => string;
  /** `tailwind.config` in components.json, which is empty for Tailwind 4. */
  tailwindConfig: string;
  styles: (prefix: string) => Record<string, string>;
  vite: (app: App, prefix: string) => InlineConfig;
}

export const oldest: Setup = {
  name: "React 18.2, React Hook Form 7.55, Zod 3 and Tailwind 3",
  packages: [
    "react@18.2.0",
    "react-dom@18.2.0",
    "@types/react@18.2.79",
    "@types/react-dom@18.2.25",
    "react-hook-form@7.55.0",
    "zod@3.23.8",
    "@hookform/resolvers@3.10.0",
    "tailwindcss@3.4.17",
    "tailwind-merge@2.6.0",
    "@radix-ui/react-slot@1.0.2",
    "class-variance-authority@0.7.0",
    "clsx@2.0.0",
  ],
  // As create-next-app had it then. Such an app cannot spread a Set.
  compilerFlags: ["--target", "es5", "--ignoreDeprecations", "6.0"],
  prefix: "tw-",
  withPrefix: (name) => name.replace(/[^:]+$/, "tw-$&"),
  tailwindConfig: "tailwind.config.js",
  styles: () => ({
    "src/app.css": "@tailwind base; @tailwind utilities;",
    "tailwind.config.js": "export default {};",
  }),
  vite(app, prefix) {
    const tailwind = createRequire(join(app.folder, "package.json"))("tailwindcss");
    const content = [join(app.folder, "src/**/*.tsx")];
    const theme = { extend: { colors: shadcnTheme.colours } };
    return { css: { postcss: { plugins: [tailwind({ prefix, content, theme })] } } };
  },
};

export const newest: Setup = {
  name: "the newest versions",
  packages: [
    "react",
    "react-dom",
    "@types/react",
    "@types/react-dom",
    "react-hook-form",
    "zod",
    "@hookform/resolvers",
    "tailwindcss",
    "tailwind-merge",
    "@radix-ui/react-slot",
    "class-variance-authority",
    "clsx",
  ],
  compilerFlags: [],
  prefix: "tw",
  withPrefix: (name) => `tw:${name}`,
  tailwindConfig: "",
  styles: (prefix) => ({
    "src/app.css": `@import "tailwindcss" source(".") ${prefix && `prefix(${prefix})`};
      ${shadcnTheme.variables} ${shadcnTheme.mapping}`,
  }),
  vite: () => ({ plugins: [tailwindcss()] }),
};
