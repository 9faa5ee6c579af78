import { presetOf, type EditedTheme } from "./theme";

const KEY = "formstead-storybook-theme";

/** The theme as it was last edited in this browser. */
export function loadTheme(): EditedTheme {
  const neutral = presetOf("neutral");
  try {
    return { ...neutral, ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return neutral;
  }
}

export function storeTheme(theme: EditedTheme): void {
  try {
    localStorage.setItem(KEY, JSON.stringify(theme));
  } catch {
    // Storage is blocked or full. The theme still lasts while the editor is open.
  }
}

export const forgetTheme = (): void => localStorage.removeItem(KEY);
