import type { Meta, StoryObj } from "@storybook/react-vite";
import { useGlobals } from "storybook/preview-api";
import { expect, fireEvent } from "storybook/test";
import { forgetTheme, loadTheme } from "./theme-editor/stored-theme";
import { ThemeEditorPage } from "./theme-editor/theme-editor";

const meta: Meta = {
  title: "Guide/Theme editor",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: function Render() {
    const [globals, updateGlobals] = useGlobals();
    return (
      <ThemeEditorPage
        mode={globals.theme === "dark" ? "dark" : "light"}
        onModeChange={(theme) => updateGlobals({ theme })}
      />
    );
  },
};

export default meta;

export const ThemeEditor: StoryObj = { name: "Theme editor" };

export const EditingATheme: StoryObj = {
  tags: ["!dev"],
  beforeEach: () => {
    forgetTheme();
    return forgetTheme;
  },
  play: async ({ canvas, userEvent }) => {
    const enter = (label: string, value: string) =>
      fireEvent.change(canvas.getByLabelText(label), { target: { value } });
    const save = getComputedStyle(canvas.getByText("Save").closest("button")!);
    const verdict = canvas.getByLabelText("Contrast");
    const css = canvas.getByLabelText<HTMLTextAreaElement>("CSS");

    for (const preset of ["Harbour", "Orchard", "Neutral"]) {
      await userEvent.click(canvas.getByText(preset));
      await expect(verdict).toHaveTextContent("meets WCAG AA");
    }

    // On white, #777777 just fails, at 4.48, and the next darker grey passes.
    await enter("muted-foreground", "777777");
    await expect(verdict).toHaveTextContent("hints (light)");
    await expect(canvas.getByText("Hints").closest("tr")).toHaveTextContent("4.4, too low");
    await enter("muted-foreground", "#767676");
    await expect(verdict).not.toHaveTextContent("hints (light)");
    await enter("muted-foreground", "#555");

    await enter("Pick primary", "#1d5fd1");
    await enter("primary", "red; } body { display: none");
    await expect(canvas.getByLabelText("primary")).toHaveAccessibleDescription(/Enter a colour/);
    await enter("Radius", "16");
    await userEvent.click(canvas.getByLabelText("Roomy"));
    await enter("Font family", '"Open Sans');

    await expect(css.value).toContain("--primary: #1d5fd1;");
    await expect(css.value).toContain('font-family: "Open Sans";');
    await expect([save.borderRadius, save.height, save.fontFamily]).toEqual([
      "14px",
      "44px",
      '"Open Sans"',
    ]);
    await expect(loadTheme()).toMatchObject({ radius: 1, light: { primary: "#1d5fd1" } });
  },
};
