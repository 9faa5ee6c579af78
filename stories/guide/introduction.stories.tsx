import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect } from "storybook/test";
import { languageOf } from "../languages/index";
import { IntroductionPage } from "./introduction";

const meta: Meta = {
  title: "Guide/Introduction",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: (_, { globals }) => <IntroductionPage locale={languageOf(globals.language).locale} />,
};

export default meta;

export const Introduction: StoryObj = {};

export const InArabic: StoryObj = {
  tags: ["!dev"],
  globals: { language: "ar", theme: "dark" },
  play: async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole("button", { name: "احجز مكانًا" }));
    const summary = await canvas.findByRole("group", { name: "يُرجى مراجعة البيانات" });
    await expect(summary).toHaveTextContent("هذا الحقل مطلوب");
    await expect(getComputedStyle(summary).direction).toBe("rtl");
    await expect(getComputedStyle(canvas.getByText(/^Submit it empty/)).direction).toBe("ltr");
  },
};

export const InGermanMirrored: StoryObj = {
  tags: ["!dev"],
  globals: { language: "de", direction: "rtl" },
  play: async ({ canvas }) => {
    const donation = canvas.getByLabelText(/Spende/);
    await expect(donation).toHaveDisplayValue(/^12,50/);
    await expect(getComputedStyle(donation.closest("form")!).direction).toBe("rtl");
  },
};
