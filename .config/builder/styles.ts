import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transformSync } from "esbuild";
import postcss from "postcss";

const TAILWIND_CLI = "node_modules/@tailwindcss/cli/dist/index.mjs";
// An attribute selector is matched only so that a dot inside it is passed over.
const ATTRIBUTE_OR_CLASS = /\[[^\]]*\]|\.(?:\\[\da-f]{1,6} |\\.|[\w-])+/g;
const CLASSES_OF_THE_APP = [".dark", ".group", ".peer"];

/** `.flex` must not reach the app's own `.flex`; `:where` keeps the weight of a single class. */
function scopeToParts(selector: string): string {
  return selector.replace(ATTRIBUTE_OR_CLASS, (match) =>
    match.startsWith("[") || CLASSES_OF_THE_APP.includes(match)
      ? match
      : `${match}:where([data-slot])`,
  );
}

/** Leaves no selector, variable, animation or layer name that could meet one of the app's. */
function isolate(css: string): string {
  const root = postcss.parse(css.replaceAll("--tw-", "--formstead-tw-"));
  root.walkRules((rule) => {
    const isKeyframe = rule.parent instanceof postcss.AtRule && rule.parent.name === "keyframes";
    if (!isKeyframe) rule.selector = scopeToParts(rule.selector);
  });
  root.walkAtRules("keyframes", (keyframes) => {
    const name = keyframes.params;
    keyframes.params = `formstead-${name}`;
    root.walkDecls(/^animation(-name)?$/, (declaration) => {
      declaration.value = declaration.value.replace(new RegExp(`^${name}\\b`), keyframes.params);
    });
  });
  root.walkAtRules("layer", (layer) => {
    layer.params = `formstead-${layer.params}`;
  });
  return root.toString();
}

/** Writes styles.css, for apps without Tailwind, and tailwind.css, for apps with it. */
export function writeStyles(outDir: string): void {
  const compiled = execFileSync(
    process.execPath,
    [TAILWIND_CLI, "--input", "src/styles/standalone.css"],
    { encoding: "utf8", stdio: "pipe" },
  );
  const { code } = transformSync(isolate(compiled), { loader: "css", minify: true });
  writeFileSync(join(outDir, "styles.css"), code);

  const theme = readFileSync("src/styles/theme.css", "utf8");
  const source = '@source "./{core,ui}/**/*.js";';
  writeFileSync(join(outDir, "tailwind.css"), `${source}\n\n${theme}`);
}
