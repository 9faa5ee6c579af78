import { Button } from "formstead";
import { useState, type ReactElement } from "react";
import { themes } from "../../themes";
import { Note, Page, Section } from "../page";
import { ColourControls } from "./colour-controls";
import { ContrastTable, ContrastVerdict } from "./contrast-check";
import { CssToCopy } from "./css-to-copy";
import { SampleForm } from "./sample-form";
import { Choice, ShapeControls } from "./shape-controls";
import { loadTheme, storeTheme } from "./stored-theme";
import { cssOf, presetOf, type EditedTheme, type Mode } from "./theme";

interface ThemeEditorPageProps {
  /** The toolbar's mode, whose colours are the ones being edited. */
  mode: Mode;
  onModeChange: (mode: Mode) => void;
}

export function ThemeEditorPage({ mode, onModeChange }: ThemeEditorPageProps): ReactElement {
  const [theme, setTheme] = useState(loadTheme);

  function change(changes: Partial<EditedTheme>): void {
    const next = { ...theme, ...changes };
    setTheme(next);
    storeTheme(next);
  }

  return (
    <Page
      title="Theme editor"
      lead="Make the forms your own, then copy the CSS. This browser keeps your theme, and “Yours” in the toolbar shows it on every page."
    >
      <div className="grid grid-cols-1 items-start gap-10 md:grid-cols-[19rem_minmax(0,1fr)]">
        <div className="grid grid-cols-1 gap-8">
          <Section title="Start from">
            <div className="flex flex-wrap gap-2">
              {Object.entries(themes).map(([name, { title }]) => (
                <Button
                  key={name}
                  variant="outline"
                  size="sm"
                  onClick={() => change(presetOf(name))}
                >
                  {title}
                </Button>
              ))}
            </div>
          </Section>
          <Section title="Shape and type">
            <ShapeControls theme={theme} onChange={change} />
          </Section>
          <Section title="Colours">
            <Choice
              legend="Mode"
              options={["light", "dark"]}
              value={mode}
              onChange={onModeChange}
            />
            <ColourControls
              key={mode}
              colours={theme[mode]}
              onChange={(colours) => change({ [mode]: colours })}
            />
          </Section>
        </div>
        <div className="md:sticky md:top-4">
          <Section title="Preview">
            <ContrastVerdict theme={theme} />
            {/* The rules that are copied, so that the preview cannot differ from them. */}
            <style>{cssOf(theme, "#theme-preview")}</style>
            <div
              id="theme-preview"
              className="rounded-xl border border-border bg-background p-3 text-foreground sm:p-6"
            >
              <SampleForm />
            </div>
          </Section>
        </div>
      </div>
      <div className="grid grid-cols-1 items-start gap-10 md:grid-cols-2">
        <Section title="Contrast">
          <Note>WCAG AA asks for 4.5 to 1 for text, and 3 to 1 for the shapes of controls.</Note>
          <ContrastTable theme={theme} />
        </Section>
        <Section title="Your CSS">
          <Note>
            Paste it into your style sheet. In a shadcn app, it replaces the same variables.
          </Note>
          <CssToCopy css={cssOf(theme)} />
        </Section>
      </div>
    </Page>
  );
}
