import type { Meta, StoryObj } from "@storybook/react-vite";
import { expect, waitFor } from "storybook/test";
import { BlockStage, type BlockState } from "../support/block-stage";
import { AllBlocksPage, blocks } from "./all-blocks";

const meta: Meta = {
  title: "Gallery/All blocks",
  tags: ["!autodocs"],
  parameters: { layout: "fullscreen" },
  render: () => <AllBlocksPage />,
};

export default meta;

export const AllBlocks: StoryObj = { name: "All blocks" };

/** Puts every block in a state of its `state` control, and waits for the sign of that state. */
const everyBlock = (state: BlockState, sign: string): StoryObj => ({
  // Each block's own stories are checked for accessibility.
  parameters: { a11y: { test: "off" } },
  render: () => (
    <>
      {blocks.map(({ name, Example, args, parameters }) => (
        <div key={name} data-block={name}>
          <BlockStage state={state} {...parameters}>
            {(props) => <Example {...args} {...props} />}
          </BlockStage>
        </div>
      ))}
    </>
  ),
  play: async ({ canvasElement }) => {
    const lacking = () =>
      [...canvasElement.querySelectorAll<HTMLElement>("[data-block]")]
        .filter((block) => !block.querySelector(sign))
        .map((block) => block.dataset.block);
    await waitFor(() => expect(lacking()).toEqual([]), { timeout: 15_000 });
  },
});

export const EveryBlockIsInvalid: StoryObj = {
  ...everyBlock("invalid", "[aria-invalid=true]"),
  tags: ["!dev"],
};

export const EveryBlockIsSending: StoryObj = {
  ...everyBlock("sending", "[data-slot=form-submit][data-state=pending]"),
  tags: ["!dev"],
};
