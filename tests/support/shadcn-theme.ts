const COLOURS = {
  background: "rgb(255, 253, 245)",
  foreground: "rgb(30, 25, 10)",
  primary: "rgb(20, 60, 160)",
  "primary-foreground": "rgb(250, 250, 255)",
  "muted-foreground": "rgb(100, 90, 70)",
  destructive: "rgb(170, 20, 60)",
  input: "rgb(140, 130, 100)",
  ring: "rgb(60, 100, 200)",
};
const each = (line: (name: string, value: string) => string): string =>
  Object.entries(COLOURS)
    .map(([name, value]) => line(name, value))
    .join("\n");

/** An app's own theme, in the shape that shadcn/ui sets up. */
export const shadcnTheme = {
  colours: COLOURS,
  variables: `:root { --radius: 1rem; ${each((name, value) => `--${name}: ${value};`)} }`,
  mapping: `@theme inline { ${each((name) => `--color-${name}: var(--${name});`)} }`,
};
