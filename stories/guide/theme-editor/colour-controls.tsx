import type { ReactElement } from "react";
import { COLOURS, type Colour } from "../../themes";
import { hexOf, readColour } from "./colour";
import { CssInput } from "./css-input";
import type { Colours } from "./theme";

const MAIN: Colour[] = [
  "primary",
  "primary-foreground",
  "background",
  "foreground",
  "muted-foreground",
  "input",
  "ring",
  "destructive",
];
const OTHERS = (Object.keys(COLOURS) as Colour[]).filter((name) => !MAIN.includes(name));

interface ColourControlsProps {
  colours: Colours;
  onChange: (colours: Colours) => void;
}

/** A picker and a text box for each colour token. */
export function ColourControls({ colours, onChange }: ColourControlsProps): ReactElement {
  function rowOf(name: Colour): ReactElement {
    const change = (value: string): void => onChange({ ...colours, [name]: value });
    return (
      <div key={name} className="grid grid-cols-[2rem_1fr] gap-x-2 gap-y-1">
        <p className="col-span-2 text-xs text-muted-foreground">
          <code className="font-semibold text-foreground">{name}</code> {COLOURS[name]}
        </p>
        <input
          type="color"
          aria-label={`Pick ${name}`}
          value={hexOf(colours[name])}
          onChange={(event) => change(event.target.value)}
          className="size-8 cursor-pointer overflow-hidden rounded-md border border-input outline-offset-2 outline-ring focus-visible:outline-2 [&::-moz-color-swatch]:border-0 [&::-webkit-color-swatch]:border-0 [&::-webkit-color-swatch-wrapper]:p-0"
        />
        <CssInput
          label={name}
          value={colours[name]}
          read={readColour}
          advice="Enter a colour, like #1d5fd1 or oklch(0.5 0.2 260)"
          onChange={change}
        />
      </div>
    );
  }

  return (
    <div className="grid gap-3">
      {MAIN.map(rowOf)}
      <details>
        <summary className="cursor-pointer rounded-sm py-1 text-sm font-medium outline-ring focus-visible:outline-2">
          Panels, tags and lists
        </summary>
        <div className="mt-3 grid gap-3">{OTHERS.map(rowOf)}</div>
      </details>
    </div>
  );
}
