import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { AnatomyPage } from "./anatomy";

const meta: Meta = {
  title: "Guide/Anatomy",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: () => <AnatomyPage />,
};

export default meta;

export const Anatomy: StoryObj = {};

export const LinksFollowTheField: StoryObj = {
  tags: ["!dev"],
  play: async ({ canvas, userEvent }) => {
    const input = canvas.getByRole("textbox", { name: "Handle" });
    const row = await canvas.findByRole("listitem", { name: "FormControl" });
    await expect(row).toHaveTextContent(`${input.id}-description`);
    await expect(row).not.toHaveTextContent(`${input.id}-message`);

    await userEvent.type(input, "n");
    await waitFor(() => expect(row).toHaveTextContent(`${input.id}-message`));
    await userEvent.click(canvas.getByLabelText("With a description"));
    await waitFor(() => expect(row).not.toHaveTextContent(`${input.id}-description`));
  },
};

export const Dark: StoryObj = {
  ...LinksFollowTheField,
  tags: ["!dev"],
  globals: { theme: "dark" },
};
