import type { Decorator } from "@storybook/react-vite";
import type { ArgsEnhancer, ArgTypesEnhancer, InputType } from "storybook/internal/types";
import { FIELD_ARGS } from "../../stories/support/field-args";
import { FIELD_CONTROLS } from "../../stories/support/field-controls";
import { stagedProps } from "../../stories/support/staged-props";

interface Option {
  value?: string | number;
  label: string;
  options?: Option[];
}

/** Whether a story is on a field's page, and so gets the controls that all fields share. */
export const isField = ({ title }: { title: string }): boolean => title.startsWith("Fields/");

/** What the `value` control holds until it is used: nothing, in the shape of the sample. */
function blankLike(sample: unknown): unknown {
  if (typeof sample === "string") return "";
  if (typeof sample === "boolean") return false;
  return Array.isArray(sample) ? [] : undefined;
}

function valueControl(sample: unknown, options: Option[] | undefined): InputType {
  const choices = options?.flatMap((option) => option.options ?? option);
  if (choices) {
    const isList = Array.isArray(sample);
    const labels = Object.fromEntries(choices.map(({ value, label }) => [value, label]));
    return {
      options: choices.map(({ value }) => value),
      control: { type: isList ? "inline-check" : "select", labels },
    };
  }
  const type = typeof sample;
  if (type === "string") return { control: { type: "text" }, type: { name: type } };
  if (type === "number" || type === "boolean") return { control: { type }, type: { name: type } };
  return { control: { type: "object" } };
}

export const fieldArgs: ArgsEnhancer = (context) => {
  if (!isField(context)) return {};
  const { initialArgs, parameters } = context;
  const value =
    initialArgs.options && !Array.isArray(parameters.sample)
      ? undefined
      : blankLike(parameters.sample);
  return { value, ...FIELD_ARGS, ...initialArgs };
};

export const fieldArgTypes: ArgTypesEnhancer = (context) => {
  const { argTypes, initialArgs, parameters } = context;
  if (!isField(context)) return argTypes;
  const value = {
    description: "Enters a value. This is not a prop: in your app, the form holds the value.",
    ...valueControl(parameters.sample, initialArgs.options),
  };
  const shared = Object.entries({ value, ...FIELD_CONTROLS }).map(([name, control]) => [
    name,
    { ...argTypes[name], name, ...control },
  ]);
  const others = Object.entries(argTypes).filter(([name]) => !(name in FIELD_CONTROLS));
  return Object.fromEntries([...shared, ...others.filter(([name]) => name !== "value")]);
};

/** Hands a field its props, and has its form take the value and the error from the controls. */
export const withFieldControls: Decorator = (Story, context) => {
  if (!isField(context)) return <Story />;
  const { args, initialArgs, parameters } = context;
  // Each state starts from a new form.
  return <Story key={`${args.state}`} args={stagedProps(args, initialArgs.value, parameters)} />;
};
