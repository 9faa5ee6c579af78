import { fieldPropsOf, type FieldStateName } from "./field-args";
import { FieldStage, type FieldStageProps } from "./field-stage";

type Args = Record<string, unknown>;

/** What a field's story says of its value, among its `parameters`. */
export interface FieldParameters extends Pick<FieldStageProps, "toValue"> {
  /** A valid value, for the states that need one. Its type picks the `value` control. */
  sample?: unknown;
}

const FILLED_STATES: FieldStateName[] = ["filled", "disabled", "read-only", "checking"];

/** A field's props for a story's args, with the child that enters its value and its error. */
export function stagedProps(args: Args, firstValue: unknown, parameters: FieldParameters): Args {
  const state = args.state as FieldStateName;
  const isEntered = JSON.stringify(args.value) !== JSON.stringify(firstValue);
  const sample = FILLED_STATES.includes(state) ? parameters.sample : undefined;
  const error = (args.errorText as string) || (state === "invalid" ? "Check this answer" : "");
  return {
    ...fieldPropsOf(args),
    children: (
      <FieldStage
        state={state}
        value={isEntered ? args.value : sample}
        toValue={parameters.toValue}
        error={error}
      />
    ),
  };
}
