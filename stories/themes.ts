/** The colour tokens, and what each one colours. */
export const COLOURS = {
  background: "The page, and the inside of a control",
  foreground: "Text",
  primary: "The default button, a ticked box",
  "primary-foreground": "Text on primary",
  secondary: "The secondary button, a tag",
  "secondary-foreground": "Text on secondary",
  muted: "A read-only box",
  "muted-foreground": "Hints and placeholders",
  accent: "What is hovered or highlighted",
  "accent-foreground": "Text on accent",
  popover: "A list that opens over the page",
  "popover-foreground": "Text in that list",
  card: "Panels",
  "card-foreground": "Text on a panel",
  destructive: "Errors",
  input: "The edge of a control",
  border: "Other lines",
  ring: "The focus outline",
};

export type Colour = keyof typeof COLOURS;
type Colours = Record<Colour, string>;

export interface Theme {
  title: string;
  radius?: string;
  light?: Colours;
  dark?: Colours;
}

type Inks = Record<
  "paper" | "raised" | "tint" | "line" | "edge" | "hint" | "ink" | "brand" | "error",
  string
>;

/** Eighteen tokens from nine inks, each given as the lightness, chroma and hue of OKLCH. */
function colours(inks: Inks): Colours {
  const oklch = (ink: keyof Inks): string => `oklch(${inks[ink]})`;
  return {
    background: oklch("paper"),
    foreground: oklch("ink"),
    primary: oklch("brand"),
    "primary-foreground": oklch("paper"),
    secondary: oklch("tint"),
    "secondary-foreground": oklch("ink"),
    muted: oklch("tint"),
    "muted-foreground": oklch("hint"),
    accent: oklch("tint"),
    "accent-foreground": oklch("ink"),
    popover: oklch("raised"),
    "popover-foreground": oklch("ink"),
    card: oklch("raised"),
    "card-foreground": oklch("ink"),
    destructive: oklch("error"),
    input: oklch("edge"),
    border: oklch("line"),
    ring: oklch("brand"),
  };
}

/** Each theme is tokens and nothing else. Neutral sets none, and so shows the fallbacks. */
export const themes: Record<string, Theme> = {
  neutral: { title: "Neutral" },
  harbour: {
    title: "Harbour",
    radius: "0.625rem",
    light: colours({
      paper: "0.995 0.003 255",
      raised: "1 0 0",
      tint: "0.955 0.018 255",
      line: "0.9 0.02 255",
      edge: "0.63 0.045 255",
      hint: "0.48 0.04 257",
      ink: "0.23 0.045 260",
      brand: "0.48 0.19 260",
      error: "0.51 0.2 20",
    }),
    dark: colours({
      paper: "0.19 0.03 260",
      raised: "0.23 0.035 260",
      tint: "0.29 0.045 260",
      line: "0.34 0.04 260",
      edge: "0.56 0.05 258",
      hint: "0.76 0.04 255",
      ink: "0.96 0.012 255",
      brand: "0.76 0.12 252",
      error: "0.75 0.14 18",
    }),
  },
  orchard: {
    title: "Orchard",
    radius: "0.25rem",
    light: colours({
      paper: "0.98 0.014 90",
      raised: "0.995 0.007 90",
      tint: "0.94 0.028 100",
      line: "0.88 0.03 90",
      edge: "0.6 0.04 85",
      hint: "0.46 0.03 80",
      ink: "0.25 0.025 70",
      brand: "0.42 0.095 150",
      error: "0.49 0.17 35",
    }),
    dark: colours({
      paper: "0.2 0.016 130",
      raised: "0.24 0.02 130",
      tint: "0.3 0.03 130",
      line: "0.35 0.025 125",
      edge: "0.57 0.04 115",
      hint: "0.77 0.035 105",
      ink: "0.95 0.022 95",
      brand: "0.82 0.13 130",
      error: "0.77 0.13 45",
    }),
  },
};

/** A theme as CSS variables. `initial` undoes an outer theme's, so that the fallback applies. */
export function tokensOf(name: string | undefined, isDark: boolean): Record<string, string> {
  const theme = themes[name ?? ""];
  const values = isDark ? theme?.dark : theme?.light;
  return Object.fromEntries([
    ["--radius", theme?.radius ?? "initial"],
    ...Object.keys(COLOURS).map((colour) => [
      `--${colour}`,
      values?.[colour as Colour] ?? "initial",
    ]),
  ]);
}
