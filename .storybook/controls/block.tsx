import type { Decorator } from "@storybook/react-vite";
import type { ArgsEnhancer, ArgTypesEnhancer } from "storybook/internal/types";
import { BlockStage, type BlockState } from "../../stories/support/block-stage";
import { choiceOf } from "../../stories/support/field-controls";

const STATES: BlockState[] = ["default", "filled", "invalid", "sending", "refused", "sent"];

const isBlock = ({ title }: { title: string }): boolean => title.startsWith("Blocks/");

export const blockArgs: ArgsEnhancer = (context) =>
  isBlock(context) ? { state: "default", ...context.initialArgs } : {};

export const blockArgTypes: ArgTypesEnhancer = (context) => {
  if (!isBlock(context)) return context.argTypes;
  const description = "Fills the form in, and sends it to a pretend server. This is not a prop.";
  return { state: { name: "state", description, ...choiceOf(STATES) }, ...context.argTypes };
};

/** Brings a block into the state that its control names. */
export const withBlockControls: Decorator = (Story, context) => {
  if (!isBlock(context)) return <Story />;
  const { state, ...args } = context.args as { state: BlockState };
  const { sample, invalid } = context.parameters;
  return (
    <BlockStage key={state} state={state} sample={sample} invalid={invalid}>
      {(props) => <Story args={{ ...args, ...props }} />}
    </BlockStage>
  );
};
