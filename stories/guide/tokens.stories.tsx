import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { themes } from "../themes";
import { TokensPage } from "./tokens";

const meta: Meta = {
  title: "Guide/Tokens",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: (_, { globals }) => (
    <TokensPage palette={globals.palette} isDark={globals.theme === "dark"} />
  ),
};

export default meta;

export const Tokens: StoryObj = {};

/** Axe checks the contrast of all three themes here in the dark, and above in the light. */
export const Dark: StoryObj = {
  tags: ["!dev"],
  globals: { theme: "dark", palette: "orchard" },
  play: async ({ canvas }) => {
    const colourOf = (element: Element) => getComputedStyle(element).backgroundColor;
    const saves = canvas.getAllByRole("button", { name: "Save" });
    await waitFor(() => expect(new Set(saves.map(colourOf)).size).toBe(3));
    await expect(colourOf(document.body)).toBe(themes.orchard!.dark!.background);
  },
};
