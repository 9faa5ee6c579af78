import fallbacks from "../../../src/styles/theme.css?raw";
import { COLOURS, themes, type Colour } from "../../themes";

export type Mode = "light" | "dark";
export type Colours = Record<Colour, string>;

/** The height of a control and the gap between fields, at each density. */
export const DENSITIES = {
  Compact: { height: "2rem", gap: "1rem" },
  Default: undefined,
  Roomy: { height: "2.75rem", gap: "2rem" },
};

/** Fonts that need no download. */
export const FONTS = {
  System: "ui-sans-serif, system-ui, sans-serif",
  Wide: 'Verdana, "DejaVu Sans", sans-serif',
  Serif: 'ui-serif, Georgia, "DejaVu Serif", serif',
  Monospace: "ui-monospace, Menlo, Consolas, monospace",
};

/** All that the editor can change. */
export interface EditedTheme extends Record<Mode, Colours> {
  /** In rem. */
  radius: number;
  density: keyof typeof DENSITIES;
  font: string;
}

/** Neutral's colours are the package's fallbacks, so they are read from its style sheet. */
function fallbackColours(mode: Mode): Colours {
  const [light, dark] = fallbacks.split(":where(.dark)");
  const rule = mode === "dark" ? dark! : light!;
  const valueOf = (name: string): string =>
    new RegExp(`--formstead-${name}: (.+);`).exec(rule)![1]!;
  return Object.fromEntries(Object.keys(COLOURS).map((name) => [name, valueOf(name)])) as Colours;
}

/** One of the toolbar's themes, to start editing from. */
export function presetOf(name: string): EditedTheme {
  const { light, dark, radius = "0.5rem" } = themes[name]!;
  return {
    light: light ?? fallbackColours("light"),
    dark: dark ?? fallbackColours("dark"),
    radius: parseFloat(radius),
    density: "Default",
    font: FONTS.System,
  };
}

const ruleOf = (selector: string, lines: string[]): string =>
  [`${selector} {`, ...lines.map((line) => `  ${line};`), "}"].join("\n");

const variablesOf = (colours: Colours): string[] =>
  Object.entries(colours).map(([name, value]) => `--${name}: ${value}`);

/** The theme as a style sheet for a whole page, or for the element that `scope` selects. */
export function cssOf({ light, dark, radius, density, font }: EditedTheme, scope?: string): string {
  const sizes = DENSITIES[density];
  const rules = [
    ruleOf(scope ?? ":root", [
      `font-family: ${font}`,
      `--radius: ${radius}rem`,
      ...(sizes ? [`--formstead-control-height: ${sizes.height}`] : []),
      ...variablesOf(light),
    ]),
    ruleOf(scope ? `.dark ${scope}` : ".dark", variablesOf(dark)),
    sizes && ruleOf(`${scope ?? ""} [data-slot="form-root"]`.trim(), [`gap: ${sizes.gap}`]),
  ];
  return rules.filter(Boolean).join("\n\n");
}
