import js from "@eslint/js";
import jsxA11y from "eslint-plugin-jsx-a11y";
import reactHooks from "eslint-plugin-react-hooks";
import reactRefresh from "eslint-plugin-react-refresh";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each folder of src/, and the folders that it may import. */
const LAYERS = {
  lib: [],
  schema: [],
  wire: ["schema"],
  server: ["schema", "wire"],
  controls: ["lib"],
  chain: ["lib"],
  form: ["lib", "chain", "controls", "schema", "wire"],
  fields: ["lib", "chain", "controls", "form", "schema", "wire"],
  auto: ["lib", "chain", "controls", "form", "fields", "schema", "wire"],
  prisma: ["schema"],
};
const WITHOUT_REACT = ["schema", "wire", "server", "prisma"];

function importRules(layer, allowed) {
  const forbidden = Object.keys(LAYERS).filter((name) => name !== layer && !allowed.includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join("|")})(/|$)|^formstead(/|$)`,
      message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
    },
  ];
  if (WITHOUT_REACT.includes(layer)) {
    patterns.push({ regex: "^(react|@radix-ui)", message: `src/${layer} runs without React.` });
  }
  if (layer !== "prisma") {
    patterns.push({ regex: "^node:", message: "Use web standards only." });
  }
  if (layer !== "schema") {
    patterns.push({
      regex: "^zod",
      allowTypeImports: true,
      message: "Only src/schema knows Zod at run time.",
    });
  }
  if (layer === "controls") {
    patterns.push({ regex: "^react-hook-form", message: "Controls know nothing of forms." });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

export default defineConfig(
  globalIgnores([
    "dist",
    "r",
    "storybook-static",
    "**/{.next,.react-router,build,generated}/",
    "**/next-env.d.ts",
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  jsxA11y.flatConfigs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_" },
      ],
    },
  },
  {
    files: ["src/**", "registry/**"],
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    // Apps copy these files and lint them by their own rules, which are usually these.
    files: ["src/**", "registry/blocks/**"],
    ignores: ["src/prisma/**"],
    extends: [reactRefresh.configs.vite],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: false }],
    },
  },
  {
    files: ["src/{chain,form,fields,auto}/**"],
    rules: {
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[property.name=/^_/]",
          message: "Use only the public API of React Hook Form and Zod.",
        },
      ],
    },
  },
  {
    // Tests count renders and hand the form object out of a component on purpose.
    files: ["tests/**"],
    rules: {
      "react-hooks/globals": "off",
      "react-hooks/immutability": "off",
      "react-hooks/incompatible-library": "off",
    },
  },
  Object.entries(LAYERS).map(([layer, allowed]) => importRules(layer, allowed)),
);
