import type { InputType } from "storybook/internal/types";
import { FIELD_STATES } from "./field-args";

/** A control that offers a few words. Its `type` lets a shared link keep the choice. */
export const choiceOf = (options: readonly string[]): InputType => ({
  options,
  control: { type: "inline-radio" },
  type: { name: "enum", value: [...options] },
});

/** The controls that every field has, besides the one for its value. */
export const FIELD_CONTROLS: Record<string, InputType> = {
  errorText: {
    description: "Shows an error. This is not a prop: errors come from your schema or your server.",
    control: { type: "text" },
    type: { name: "string" },
  },
  state: {
    description: "Brings the field into a state. This is not a prop.",
    ...choiceOf(FIELD_STATES),
  },
  size: choiceOf(["sm", "default", "lg"]),
  labelPosition: choiceOf(["top", "side", "hidden"]),
};
