import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import jsxA11y from "eslint-plugin-jsx-a11y";
import reactHooks from "eslint-plugin-react-hooks";
import reactRefresh from "eslint-plugin-react-refresh";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each folder of src/, and the folders that it may import. */
const LAYERS = {
  schema: [],
  wire: ["schema"],
  server: ["schema", "wire"],
  prisma: ["schema"],
  core: ["schema", "wire"],
  locales: ["schema", "core", "prisma"],
  ui: [],
};
const SOURCE_ENDINGS = [".ts", ".tsx"];
const WITHOUT_REACT = ["schema", "wire", "server", "prisma", "locales"];

function forbiddenImports(layer) {
  const allowed = LAYERS[layer];
  const others = Object.keys(LAYERS).filter((name) => name !== layer && !allowed.includes(name));
  const ownFolders = `^(\\.\\./)+(${others.join("|")}|index$)(/|$)`;
  const patterns = [];
  if (layer === "ui") {
    patterns.push({
      regex: `${ownFolders}|^formstead(?!/core$)`,
      message: 'Import behaviour from "formstead/core", as an app would.',
    });
  } else {
    patterns.push(
      {
        regex: `${ownFolders}|^formstead(/|$)`,
        message: `src/${layer} may import only: ${allowed.join(", ") || "itself"}.`,
      },
      {
        regex: "^(class-variance-authority|tailwind-merge|clsx)$|\\.css$",
        message: "Styles belong in src/ui.",
      },
    );
  }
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
  return patterns;
}

function importRule(folder, patterns) {
  return {
    files: [`src/${folder}/**`],
    rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] },
  };
}

const PRIVATE_API = {
  selector: "MemberExpression[property.name=/^_/]",
  message: "Use only the public API of React Hook Form and Zod.",
};
const CLASS_NAME = {
  selector:
    ':matches(JSXAttribute[name.name=/className$/i], Property[key.name=/className$/i]) :matches(Literal[raw=/^"/], TemplateLiteral)',
  message: "Classes belong in src/ui. The core only passes on the caller's.",
};

export default defineConfig(
  globalIgnores([
    "r",
    "storybook-static",
    "**/{.next,.react-router,build,dist,generated}/",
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
  { files: ["src/ui/**"], rules: { "no-restricted-syntax": ["error", PRIVATE_API] } },
  { files: ["src/core/**"], rules: { "no-restricted-syntax": ["error", PRIVATE_API, CLASS_NAME] } },
  {
    // Without scripts, only `autofocus` can move focus to an error.
    files: ["src/ui/parts/**", "src/core/feedback/**"],
    rules: { "jsx-a11y/no-autofocus": "off" },
  },
  {
    files: ["src/**", "registry/**"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": SOURCE_ENDINGS,
      "import-x/resolver-next": [createNodeResolver({ extensions: SOURCE_ENDINGS })],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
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
  Object.keys(LAYERS).map((layer) => importRule(layer, forbiddenImports(layer))),
  importRule("core/chain", [
    ...forbiddenImports("core"),
    { regex: "^(\\.\\./|zod)", message: "The chain needs no Zod, and nothing else of ours." },
  ]),
);
