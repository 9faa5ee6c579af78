import type { ReactElement } from "react";
import type { Colour } from "../../themes";
import { contrastOf } from "./colour";
import type { EditedTheme, Mode } from "./theme";

const TEXT = 4.5;
const SHAPE = 3;

/** What is drawn on what, and the ratio that WCAG AA asks of it. */
const PAIRS: [use: string, ink: Colour, ground: Colour, least: number][] = [
  ["Text", "foreground", "background", TEXT],
  ["Hints", "muted-foreground", "background", TEXT],
  ["Errors", "destructive", "background", TEXT],
  ["Button text", "primary-foreground", "primary", TEXT],
  ["Tags", "secondary-foreground", "secondary", TEXT],
  ["Read-only text", "foreground", "muted", TEXT],
  ["Segments", "muted-foreground", "muted", TEXT],
  ["Text in a list", "popover-foreground", "popover", TEXT],
  ["Highlighted option", "accent-foreground", "accent", TEXT],
  ["Text on a panel", "card-foreground", "card", TEXT],
  ["Hints on a panel", "muted-foreground", "card", TEXT],
  ["Errors on a panel", "destructive", "card", TEXT],
  ["Edge of a control", "input", "background", SHAPE],
  ["Ticked box", "primary", "background", SHAPE],
  ["Focus outline", "ring", "background", SHAPE],
];
const MODES: Mode[] = ["light", "dark"];

function measure(theme: EditedTheme) {
  return PAIRS.map(([use, ink, ground, least]) => {
    const results = MODES.map((mode) => {
      const colours = theme[mode];
      const ratio = contrastOf(colours[ink], colours[ground], colours.background);
      // Rounded down, so that a near miss never reads as a pass.
      return { mode, ratio: (Math.floor(ratio * 10) / 10).toFixed(1), isLow: ratio < least };
    });
    return { use, ink, ground, least, results };
  });
}

/** One line that names the pairs which fall short. */
export function ContrastVerdict({ theme }: { theme: EditedTheme }): ReactElement {
  const low = measure(theme).flatMap(({ use, results }) =>
    results.filter(({ isLow }) => isLow).map(({ mode }) => `${use.toLowerCase()} (${mode})`),
  );
  return (
    <p
      role="status"
      aria-label="Contrast"
      className={`text-sm font-medium ${low.length ? "text-destructive" : ""}`}
    >
      {low.length
        ? `Too little contrast: ${low.join(", ")}.`
        : "Contrast meets WCAG AA, in light and dark."}
    </p>
  );
}

/** The ratio of every pair, in light and dark. */
export function ContrastTable({ theme }: { theme: EditedTheme }): ReactElement {
  return (
    <table className="w-full text-sm [&_:is(td,th)]:py-1.5 [&_:is(td,th)]:pe-3 [&_th]:text-start [&_th]:font-medium">
      <thead className="text-muted-foreground">
        <tr>
          <th>Pair</th>
          <th>Needs</th>
          <th>Light</th>
          <th>Dark</th>
        </tr>
      </thead>
      <tbody className="tabular-nums">
        {measure(theme).map(({ use, ink, ground, least, results }) => (
          <tr key={use} className="border-t border-border">
            <th scope="row">
              {use}
              <span className="block text-xs font-normal text-muted-foreground">{`${ink} on ${ground}`}</span>
            </th>
            <td className="text-muted-foreground">{least}</td>
            {results.map(({ mode, ratio, isLow }) => (
              <td key={mode} className={isLow ? "font-semibold text-destructive" : undefined}>
                {isLow ? `${ratio}, too low` : ratio}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
