import { Label, Radio, Select, Slider } from "formstead";
import { useId, type ReactElement } from "react";
import { CssInput } from "./css-input";
import { DENSITIES, FONTS, type EditedTheme } from "./theme";

interface ChoiceProps<Value> {
  legend: string;
  options: readonly Value[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A row of radio buttons. */
export function Choice<Value extends string>(props: ChoiceProps<Value>): ReactElement {
  const name = useId();
  return (
    <fieldset className="flex flex-wrap gap-x-4 gap-y-2">
      <legend className="mb-2 text-sm font-medium">{props.legend}</legend>
      {props.options.map((option) => (
        <Label key={option} className="font-normal capitalize">
          <Radio
            name={name}
            checked={option === props.value}
            onChange={() => props.onChange(option)}
          />
          {option}
        </Label>
      ))}
    </fieldset>
  );
}

/** Typed text as a list of fonts. The browser refuses anything else, and closes an open quote. */
function readFont(typed: string): string | undefined {
  const { style } = document.createElement("span");
  style.fontFamily = typed;
  return style.fontFamily || undefined;
}

interface ShapeControlsProps {
  theme: EditedTheme;
  onChange: (changes: Partial<EditedTheme>) => void;
}

/** The controls for radius, density and font, which light and dark share. */
export function ShapeControls({ theme, onChange }: ShapeControlsProps): ReactElement {
  const radiusId = useId();
  const isOwnFont = !Object.values(FONTS).includes(theme.font);
  return (
    <div className="grid gap-5">
      <div className="grid gap-2">
        <div className="flex justify-between text-sm">
          <Label htmlFor={radiusId}>Radius</Label>
          <span className="text-muted-foreground">{`${theme.radius * 16} px`}</span>
        </div>
        <Slider
          id={radiusId}
          min={0}
          max={24}
          value={theme.radius * 16}
          onChange={(event) => onChange({ radius: event.target.valueAsNumber / 16 })}
        />
      </div>
      <Choice
        legend="Density"
        options={Object.keys(DENSITIES) as EditedTheme["density"][]}
        value={theme.density}
        onChange={(density) => onChange({ density })}
      />
      <div className="grid gap-2">
        <Label className="grid">
          Font
          <Select value={theme.font} onChange={(event) => onChange({ font: event.target.value })}>
            {Object.entries(FONTS).map(([name, font]) => (
              <option key={name} value={font}>
                {name}
              </option>
            ))}
            {isOwnFont && <option value={theme.font}>Your own</option>}
          </Select>
        </Label>
        <CssInput
          label="Font family"
          value={theme.font}
          read={readFont}
          advice="Enter fonts that you have installed, like Inter, sans-serif"
          onChange={(font) => onChange({ font })}
        />
      </div>
    </div>
  );
}
