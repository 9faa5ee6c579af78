import type { Meta, StoryObj } from "@storybook/react-vite";
import * as formstead from "formstead";
import { expect, waitFor } from "storybook/test";
import { FIELD_ARGS } from "../support/field-args";
import { FIELD_CONTROLS } from "../support/field-controls";
import { AllFieldsPage } from "./all-fields";

const meta: Meta = {
  title: "Gallery/All fields",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  args: { ...FIELD_ARGS, state: "filled" },
  argTypes: FIELD_CONTROLS,
  render: (args) => <AllFieldsPage {...args} />,
};

export default meta;

export const AllFields: StoryObj = { name: "All fields" };

/** Passes once every field of the gallery holds an element like this. */
function expectInEach(canvasElement: HTMLElement, selector: string): Promise<void> {
  const lacking = () =>
    [...canvasElement.querySelectorAll("section")]
      .filter((section) => !section.querySelector(selector))
      .map((section) => section.querySelector("h2")!.textContent);
  return waitFor(() => expect(lacking()).toEqual([]), { timeout: 10_000 });
}

export const EveryFieldFollowsTheControls: StoryObj = {
  tags: ["!dev"],
  args: { errorText: "Not this one", size: "lg", labelPosition: "side" },
  play: async ({ canvas, canvasElement }) => {
    const exported = Object.keys(formstead).filter((name) => /^(?!use|Form).+Field$/.test(name));
    const shown = canvas.getAllByRole("link").map((link) => link.textContent);
    await expect(new Set(shown)).toEqual(new Set(exported));
    await expectInEach(canvasElement, "[data-invalid][data-size=lg][data-label-position=side]");
    await expect(canvas.getAllByText("Not this one").length).toBeGreaterThanOrEqual(shown.length);
  },
};

/** A check runs only on a new value that the schema accepts, so this tests each sample too. */
export const EveryFieldIsChecking: StoryObj = {
  tags: ["!dev"],
  args: { state: "checking" },
  parameters: { a11y: { test: "off" } },
  play: ({ canvasElement }) => expectInEach(canvasElement, "[data-state=pending]"),
};
