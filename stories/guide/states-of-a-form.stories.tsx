import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { StatesPage } from "./states-of-a-form";

const meta: Meta = {
  title: "Guide/States of a form",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: () => <StatesPage />,
};

export default meta;

export const StatesOfAForm: StoryObj = { name: "States of a form" };

export const FromPristineToSaved: StoryObj = {
  tags: ["!dev"],
  play: async ({ canvas, userEvent }) => {
    const expectPhases = (...names: string[]) =>
      waitFor(
        () =>
          expect(
            canvas.getAllByRole("listitem", { current: true }).map((one) => one.ariaLabel),
          ).toEqual(expect.arrayContaining(names)),
        { timeout: 5000 },
      );

    await expectPhases("pristine", "invalid");
    await userEvent.click(canvas.getByRole("button", { name: "Reserve" }));
    await expectPhases("failed");
    await userEvent.click(canvas.getByLabelText("Email"));
    await userEvent.paste("owl@example.com");
    await expectPhases("dirty", "valid");
    await expect(canvas.getByRole("row", { name: /^email/ })).toHaveTextContent(
      '"owl@example.com"',
    );
    await userEvent.click(canvas.getByRole("button", { name: "Reserve" }));
    await expectPhases("submitting");
    await expectPhases("succeeded");
    await expect(canvas.getByRole("listitem", { name: "dirty", current: false })).toBeVisible();
  },
};

export const Dark: StoryObj = { tags: ["!dev"], globals: { theme: "dark" } };
